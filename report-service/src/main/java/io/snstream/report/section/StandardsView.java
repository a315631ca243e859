package io.snstream.report.section;

import static io.snstream.report.section.Formats.join;
import static io.snstream.report.section.Formats.when;

import io.snstream.report.view.Chart;
import io.snstream.report.view.ChartPoint;
import io.snstream.report.view.ChartSeries;
import io.snstream.report.view.DataTable;
import io.snstream.report.view.DataTable.ColumnType;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.Section;
import io.snstream.report.view.TableCell;
import io.snstream.report.view.Tone;
import io.snstream.schemas.report.Classical;
import io.snstream.schemas.report.CurvePoint;
import io.snstream.schemas.report.DesignRecipes.DesignPoint;
import io.snstream.schemas.report.DesignRecipes.ParallelDesignLines;
import io.snstream.schemas.report.RecipeEntry;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The design curves of the standards' own recipes, beside ours. */
final class StandardsView {
    private StandardsView() {}

    static List<Section> of(ViewContext context) {
        List<StandardCurve> all = curves(context.report().classical());
        List<StandardCurve> drawn =
                all.stream().filter(curve -> !curve.lives().isEmpty()).toList();
        Section section = Section.titled("The standards' curves").widened();
        if (!drawn.isEmpty()) {
            DesignValues values = new DesignValues(context);
            section = section.with(chart(context, drawn), table(context, drawn, values))
                    .with(values.notes());
        }
        return List.of(section.with(
                all.stream().map(curve -> assumptions(context, curve)).toList()));
    }

    private static List<StandardCurve> curves(Classical recipes) {
        List<RecipeLife> exact = Optional.ofNullable(recipes.toleranceFactors()).map(RecipeEntry::numbers).stream()
                .flatMap(found -> found.factors().stream())
                .map(at -> new RecipeLife(at.stress(), at.cycles(), at.usable()))
                .toList();
        RecipeEntry<ParallelDesignLines> parallel = recipes.parallelLines();
        boolean parallelUsable = parallel != null && !Boolean.FALSE.equals(parallel.usable());
        return Stream.of(
                        curve("Ronold and Echtermeyer", recipes.toleranceFactors(), found -> exact),
                        curve("Parallel lines", parallel, found -> along(found, exact, parallelUsable)),
                        curve(
                                "Sutherland and Veers, 95/95",
                                recipes.sutherlandVeers(),
                                found -> lives(found.withoutStatic().curve())),
                        curve("Mean less 2σ", recipes.meanMinusTwoSigma(), found -> lives(found.curve())),
                        curve("Prediction limit", recipes.predictionLimit(), found -> lives(found.curve())))
                .flatMap(Optional::stream)
                .toList();
    }

    private static <T> Optional<StandardCurve> curve(
            String name, @Nullable RecipeEntry<T> recipe, Function<T, List<RecipeLife>> lives) {
        return recipe == null
                ? Optional.empty()
                : Optional.of(new StandardCurve(
                        name, recipe, recipe.numbers() == null ? List.of() : lives.apply(recipe.numbers())));
    }

    private static List<RecipeLife> lives(List<DesignPoint> curve) {
        return curve.stream()
                .map(at -> new RecipeLife(at.stress(), at.cycles(), at.usable()))
                .toList();
    }

    /** The parallel lines lie at or below the exact bound, so they are not usable where that is not. */
    private static List<RecipeLife> along(ParallelDesignLines lines, List<RecipeLife> exact, boolean usable) {
        return exact.stream()
                .flatMap(at -> Stream.of(lines.within(), lines.beyond())
                        .filter(line -> line.from() <= at.stress() && at.stress() <= line.to())
                        .limit(1)
                        .map(line -> Math.pow(10, line.intercept() + lines.slope() * Math.log10(at.stress())))
                        .map(cycles -> new RecipeLife(at.stress(), cycles, usable && at.usable() && cycles >= 1)))
                .toList();
    }

    private static Chart chart(ViewContext context, List<StandardCurve> curves) {
        SnChart chart = new SnChart(context).design("design curve", Styles.DESIGN, context.designCurve());
        for (int i = 0; i < curves.size(); i++) {
            chart.add(ChartSeries.withGaps(
                    curves.get(i).name(),
                    Styles.line(i, 2),
                    curves.get(i).lives(),
                    RecipeLife::usable,
                    at -> new ChartPoint(at.cycles(), at.stress())));
        }
        return SnChart.withGapNotice(
                chart.specimens().limitsOf(context.fitted()).chart("The standards' curves"),
                context.designModel(),
                context.designCurve());
    }

    /** From the highest stress down, within the range of the failures unless the settings name the stresses. */
    private static DataTable table(ViewContext context, List<StandardCurve> curves, DesignValues values) {
        Map<Double, CurvePoint> ours = new HashMap<>();
        context.designFit().ifPresent(fit -> fit.curve().forEach(point -> ours.put(point.stress(), point)));
        DataTable.TableBuilder<Double> table = DataTable.of(curves.get(0).lives().stream()
                        .map(RecipeLife::stress)
                        .filter(stress -> context.settings().at() != null
                                || !ours.containsKey(stress)
                                || !ours.get(stress).extrapolated())
                        .sorted(Comparator.reverseOrder())
                        .toList())
                .number(context.labels().stressWithUnit(), Formats::given)
                .column(
                        "design curve",
                        ColumnType.NUMBER,
                        stress -> ours.containsKey(stress)
                                ? values.life(
                                        ours.get(stress), context.designFit().orElseThrow())
                                : TableCell.EMPTY);
        curves.forEach(curve -> table.column(
                curve.name(),
                ColumnType.NUMBER,
                stress -> curve.lives().stream()
                        .filter(at -> at.stress() == stress)
                        .findFirst()
                        .map(at -> values.cell(values.life(at.cycles()), at.usable(), false, null))
                        .orElse(TableCell.EMPTY)));
        return table.build();
    }

    private static Paragraph assumptions(ViewContext context, StandardCurve curve) {
        RecipeEntry<?> recipe = curve.recipe();
        return new Paragraph(
                Tone.SOFT,
                curve.name(),
                context.labels()
                        .in(
                                recipe.reason() != null
                                        ? recipe.reason()
                                        : join(
                                                " ",
                                                recipe.assumptions(),
                                                when(
                                                        recipe.runoutsLeftOut() > 0,
                                                        "Unbroken specimens left out: " + recipe.runoutsLeftOut()
                                                                + "."),
                                                recipe.unusableBecause())));
    }

    private record StandardCurve(String name, RecipeEntry<?> recipe, List<RecipeLife> lives) {}

    private record RecipeLife(double stress, double cycles, boolean usable) {}
}
