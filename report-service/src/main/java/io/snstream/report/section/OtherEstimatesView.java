package io.snstream.report.section;

import static io.snstream.report.section.Formats.estimate;
import static java.util.Objects.requireNonNull;

import io.snstream.report.view.DataTable;
import io.snstream.report.view.DataTable.ColumnType;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.Section;
import io.snstream.report.view.TableCell;
import io.snstream.schemas.Words;
import io.snstream.schemas.report.DesignRecipes.StaticAllowable;
import io.snstream.schemas.report.DesignRecipes.StaticAllowables;
import io.snstream.schemas.report.FitRecipes.StaircaseEstimate;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.LevelEntry;
import io.snstream.schemas.report.RecipeEntry;
import java.util.List;
import java.util.function.Function;

/** What the specimens give without an S-N curve: a staircase, the static strength, and each level by itself. */
final class OtherEstimatesView {
    private OtherEstimatesView() {}

    static List<Section> of(ViewContext context) {
        return List.of(staircase(context), staticStrength(context), levels(context));
    }

    private static Section staircase(ViewContext context) {
        RecipeEntry<StaircaseEstimate> recipe = context.report().classical().staircase();
        StaircaseEstimate found = recipe == null ? null : recipe.numbers();
        Section section = Section.titled("Staircase, after Dixon and Mood");
        if (found == null) {
            return section;
        }
        Labels labels = context.labels();
        return section.with(Paragraph.of(found.specimens().size() + " tests give a median strength of "
                + labels.amount(found.strength()) + " at " + Words.life(found.cycles()) + " " + labels.life() + ", "
                + (found.standardDeviation() == null
                        ? "over too few levels for a standard deviation."
                        : "with a standard deviation of " + Words.number(found.standardDeviation(), 2)
                                + (found.logarithmic() ? " decades." : labels.unitSuffix() + "."))));
    }

    private static Section staticStrength(ViewContext context) {
        RecipeEntry<StaticAllowables> recipe = context.report().classical().staticStrength();
        Section section = Section.titled("Static strength");
        if (recipe == null || recipe.numbers() == null) {
            return section;
        }
        StaticAllowables found = recipe.numbers();
        DesignValues values = new DesignValues(context);
        Function<StaticAllowable, TableCell> shown = value -> values.cell(
                Words.designStress(value.strength()),
                value.usable() && value.strength() > 0,
                false,
                recipe.unusableBecause());
        return section.with(DataTable.of(List.of(found))
                        .number("tests", one -> Integer.toString(one.specimens()))
                        .number("mean " + context.labels().stressWithUnit(), one -> estimate(one.mean()))
                        .column("design value", ColumnType.NUMBER, one -> shown.apply(one.characteristic()))
                        .column("A-basis", ColumnType.NUMBER, one -> shown.apply(one.aBasis()))
                        .column("B-basis", ColumnType.NUMBER, one -> shown.apply(one.bBasis()))
                        .build())
                .with(values.notes());
    }

    /** Only without a design curve, as for a campaign at one level. */
    private static Section levels(ViewContext context) {
        List<LevelEntry> levels = context.report().levels().stream()
                .filter(level -> level.weibull() != null && context.designFit().isEmpty())
                .toList();
        Function<LevelEntry, LevelEntry.WeibullLives> weibull = level -> requireNonNull(level.weibull());
        return Section.titled("Each level by itself")
                .with(DataTable.of(levels)
                        .number(context.labels().stressWithUnit(), level -> estimate(level.stress()))
                        .number("failures", level -> Integer.toString(level.failures()))
                        .number("Weibull shape", weibull.andThen(fit -> Words.number(fit.shape(), 3)))
                        .number("scale", weibull.andThen(fit -> Words.life(fit.scale())))
                        .number(
                                "2.5% life, no bound",
                                weibull.andThen(fit ->
                                        Words.life(fit.percentiles().get(0).cycles())))
                        .build());
    }
}
