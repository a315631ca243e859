package io.snstream.report.section;

import static io.snstream.report.section.Formats.estimate;
import static io.snstream.report.section.Formats.when;

import io.snstream.report.view.DataTable;
import io.snstream.report.view.DataTable.ColumnType;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.Section;
import io.snstream.report.view.Tone;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.LimitEntry;
import io.snstream.schemas.report.ModelFit;
import java.util.ArrayList;
import java.util.List;

/** The fatigue limit by each model that has one. */
final class FatigueLimitsView {
    private FatigueLimitsView() {}

    static List<Section> of(ViewContext context) {
        List<ModelLimit> limits = new ArrayList<>();
        context.models().forEach((id, entry) -> {
            ModelFit fit = entry.fit();
            if (fit != null && fit.fatigueLimit() != null) {
                limits.add(new ModelLimit(id, fit.fatigueLimit(), fit.approximate()));
            }
        });
        DesignValues values = new DesignValues(context);
        Labels labels = context.labels();
        boolean designLimit = limits.stream().anyMatch(ModelLimit::hasDesignValue);
        return List.of(Section.titled("Fatigue limit")
                .with(
                        DataTable.of(limits)
                                .text(
                                        "S-N model",
                                        one -> ModelIds.info(one.model()).name())
                                .number(
                                        "median " + labels.stressWithUnit(),
                                        one -> estimate(one.limit().median().estimate()))
                                .number(
                                        labels.interval(),
                                        one -> Formats.range(one.limit().median(), Formats::estimate))
                                .column("design limit", ColumnType.NUMBER, one -> values.limit(one.limit(), ""))
                                .text("", one -> when(one.approximate() && one.hasDesignValue(), "approximate"))
                                .build(),
                        new Paragraph(
                                Tone.SOFT,
                                "No design limit",
                                when(
                                        !limits.stream().allMatch(ModelLimit::hasDesignValue),
                                        "The tests do not support one. The model's notes say which would.")),
                        Paragraph.note(when(
                                designLimit,
                                "Lives beyond " + Formats.given(context.longestTest()) + " " + labels.life()
                                        + " are not tested."))));
    }

    private record ModelLimit(String model, LimitEntry limit, boolean approximate) {
        boolean hasDesignValue() {
            return limit.characteristic() > 0;
        }
    }
}
