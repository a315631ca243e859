package io.snstream.report.section;

import static io.snstream.report.section.Formats.when;

import io.snstream.report.view.KeyFigures;
import io.snstream.report.view.KeyFigures.KeyFigure;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.Section;
import io.snstream.report.view.TableCell;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.Strength;
import io.snstream.schemas.report.Sufficiency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The design strength at the longest tested life, or else a design life; the design fatigue limit; and the specimens still to test. */
final class KeyFiguresView {
    private KeyFiguresView() {}

    static List<Section> of(ViewContext context) {
        Labels labels = context.labels();
        DesignValues values = new DesignValues(context);
        List<KeyFigure> figures = new ArrayList<>();
        context.designFit().ifPresent(fit -> {
            fit.strengths().stream()
                    .filter(strength -> strength.cycles() <= context.longestTest())
                    .max(Comparator.comparingDouble(Strength::cycles))
                    .ifPresent(strength -> figures.add(new KeyFigure(
                            "Design strength at " + Formats.given(strength.cycles()) + " " + labels.life()
                                    + when(strength.hasBound() && strength.extrapolated(), ", extrapolated"),
                            values.strength(strength, fit, labels.unitSuffix()))));
            if (figures.isEmpty()) {
                fit.drawn().stream()
                        .filter(point -> !point.extrapolated())
                        .findFirst()
                        .ifPresent(point -> figures.add(new KeyFigure(
                                "Design life at " + labels.amount(point.stress()) + ", in " + labels.life(),
                                values.life(point, fit))));
            }
            if (fit.fatigueLimit() != null) {
                figures.add(
                        new KeyFigure("Design fatigue limit", values.limit(fit.fatigueLimit(), labels.unitSuffix())));
            }
        });
        Paragraph basis = Paragraph.note(when(!figures.isEmpty(), "For " + labels.tolerance() + "."));
        Sufficiency sufficiency = context.report().sufficiency();
        Integer toGo = sufficiency.specimensToGo();
        List<Integer> range = sufficiency.specimensToGoRange();
        if (toGo != null && toGo > 0) {
            String likely = range == null || range.get(0).equals(range.get(1))
                    ? ""
                    : " (" + range.get(0) + " to " + range.get(1) + ")";
            figures.add(new KeyFigure("More specimens", TableCell.of("about " + toGo + likely)));
        }
        String saidAbove = VerdictView.unusable(context);
        return List.of(Section.titled("Key figures")
                .with(new KeyFigures(figures), basis)
                .with(values.notes().stream()
                        .filter(note -> !note.text().equals(saidAbove))
                        .toList()));
    }
}
