package io.snstream.report.section;

import static io.snstream.report.section.Formats.join;
import static io.snstream.report.section.Formats.when;

import io.snstream.report.view.DataTable;
import io.snstream.report.view.DataTable.ColumnType;
import io.snstream.report.view.Medium;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.Section;
import io.snstream.report.view.TableCell;
import io.snstream.schemas.Words;
import io.snstream.schemas.report.CurvePoint;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lives at a stress and the strengths at a life that a reader asks for, interpolated between the curve's points. */
public final class ReadOffView {
    /** In decades of life. Where the curve bends further than this from a chord, the answer is a range. */
    private static final double MAX_BEND = 0.004;

    private static final int DIGITS = 3;

    private final ViewContext context;
    private final DesignValues values;

    private ReadOffView(ViewContext context) {
        this.context = context;
        values = new DesignValues(context);
    }

    /** For a positive stress, a positive life, or both. */
    public static Section of(Report report, @Nullable Double stress, @Nullable Double life) {
        ReadOffView view = new ReadOffView(new ViewContext(report, Medium.DASHBOARD));
        Labels labels = view.context.labels();
        Section section = Section.titled("");
        if (view.context.designFit().isEmpty()) {
            return section.with(Paragraph.note("There is no design curve yet."));
        }
        if (stress != null) {
            section = section.with(view.table(stress, labels.life(), curve -> view.lifeAt(curve, stress)));
        }
        if (life != null) {
            section = section.with(view.table(life, labels.stressWithUnit(), curve -> view.strengthAt(curve, life)));
        }
        return section.with(view.values.notes())
                .with(
                        Paragraph.note(
                                labels.in(
                                        "Read between the curve's points. For exact values, name the stresses and lives under Settings.")));
    }

    private DataTable table(double given, String heading, Function<ReadCurve, ReadValue> read) {
        ModelFit fit = context.designFit().orElseThrow();
        List<ReadCurve> curves = new ArrayList<>(List.of(
                new ReadCurve("median", fit, false),
                new ReadCurve("design" + ViewContext.approximate(fit.approximate()), fit, true)));
        context.report().weibullTwin().ifPresent(twin -> curves.add(new ReadCurve(context.weibullLabel(), twin, true)));
        return DataTable.of(curves.stream().map(read).toList())
                .prose("At " + Formats.given(given), ReadValue::label)
                .column(heading, ColumnType.NUMBER, ReadValue::value)
                .build();
    }

    private ReadValue lifeAt(ReadCurve curve, double stress) {
        List<CurvePoint> points = curve.points();
        int i = IntStream.range(0, points.size() - 1)
                .filter(k -> points.get(k).stress() <= stress
                        && stress <= points.get(k + 1).stress())
                .findFirst()
                .orElse(-1);
        if (i < 0) {
            return curve.beyond();
        }
        double[] lives = curve.isStraight(i)
                ? new double[] {
                    interpolated(stress, curve.stress(i), curve.stress(i + 1), curve.life(i), curve.life(i + 1))
                }
                : new double[] {curve.life(i), curve.life(i + 1)};
        return answer(
                curve,
                i,
                lives,
                curve.design() ? values::life : Words::life,
                DoubleStream.of(lives).max().orElseThrow());
    }

    /** The highest stress at which the curve has this life. */
    private ReadValue strengthAt(ReadCurve curve, double life) {
        int last = curve.points().size() - 1;
        int i = IntStream.rangeClosed(0, last)
                .filter(k -> curve.life(k) >= life)
                .max()
                .orElse(-1);
        if (i < 0 && !curve.isUsable(0)) {
            return new ReadValue(
                    curve.name(), values.cell("", false, false, curve.fit().unusableBecause()));
        }
        if (i < 0 || i == last) {
            return curve.beyond();
        }
        boolean straight = curve.isStraight(i);
        double[] stresses = straight
                ? new double[] {
                    interpolated(life, curve.life(i), curve.life(i + 1), curve.stress(i), curve.stress(i + 1))
                }
                : new double[] {curve.stress(i), curve.stress(i + 1)};
        int digits = straight ? DIGITS : Formats.ESTIMATED;
        return answer(
                curve,
                i,
                stresses,
                stress -> Words.grouped(curve.design() ? Words.roundedDown(stress, digits) : stress, digits),
                life);
    }

    /** One value or the two ends of a range, between the curve's point {@code i} and the next. */
    private ReadValue answer(ReadCurve curve, int i, double[] ends, DoubleFunction<String> shown, double life) {
        List<CurvePoint> between = curve.points().subList(i, i + 2);
        boolean usable = curve.isUsable(i) && curve.isUsable(i + 1);
        return new ReadValue(
                join(
                        ", ",
                        curve.name(),
                        when(between.stream().allMatch(CurvePoint::extrapolated), "extrapolated"),
                        when(usable && values.isUntested(life), DesignValues.NOT_TESTED)),
                values.cell(
                        DoubleStream.of(ends)
                                .sorted()
                                .mapToObj(shown)
                                .distinct()
                                .collect(Collectors.joining(" to ")),
                        usable,
                        curve.design() && between.stream().anyMatch(CurvePoint::capped),
                        curve.fit().unusableBecause()));
    }

    /** On the straight line through (x0, y0) and (x1, y1) on logarithmic axes. */
    private static double interpolated(double x, double x0, double x1, double y0, double y1) {
        return y0 * Math.pow(y1 / y0, Math.log(x / x0) / Math.log(x1 / x0));
    }

    private record ReadValue(String label, TableCell value) {}

    /** A model's median or design curve. */
    private record ReadCurve(String name, ModelFit fit, boolean design) {
        List<CurvePoint> points() {
            return fit.drawn();
        }

        double stress(int i) {
            return points().get(i).stress();
        }

        double life(int i) {
            return design ? points().get(i).characteristic() : points().get(i).median();
        }

        boolean isUsable(int i) {
            return !design || points().get(i).hasBound();
        }

        ReadValue beyond() {
            return new ReadValue(name, TableCell.of("beyond the curve"));
        }

        /** A parabola whose slope changes by d over a width w lies d·w/8 from its chord. The neighbouring chords give d. */
        boolean isStraight(int i) {
            DoubleSummaryStatistics slopes = IntStream.range(Math.max(0, i - 1), Math.min(i + 2, points().size() - 1))
                    .mapToDouble(k -> Math.log(life(k + 1) / life(k)) / Math.log(stress(k + 1) / stress(k)))
                    .summaryStatistics();
            return (slopes.getMax() - slopes.getMin()) * Math.log10(stress(i + 1) / stress(i)) / 8 < MAX_BEND;
        }
    }
}
