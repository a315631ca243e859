package io.snstream.report.section;

import static io.snstream.report.section.Formats.when;

import io.snstream.report.view.DataTable;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.Section;
import io.snstream.report.view.Tone;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.ProcedureId;
import io.snstream.schemas.report.CurvePoint;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.Method;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Strength;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.numeric.StandardNormal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * The way from the fit to its design values, with every number that a reviewer needs for a calculator. Each factor is
 * taken from the report's own design value, so the page cannot disagree with it.
 */
final class HandCheckView {
    private static final String TITLE = "Check by hand";
    private static final int RESULT_DIGITS = 4;
    private static final int MAX_GIVEN_STRESSES = 12;

    private final ViewContext context;
    private final Labels labels;
    private final ModelFit fit;
    private final boolean logarithmic;
    private final boolean fixedSlope;
    private final boolean exact;

    /** The x of each failure. */
    private final double[] failures;

    private final double intercept;
    private final double slope;

    /** On the degrees of freedom where the bound is exact, and else the likelihood's sigma. */
    private final double deviation;

    private HandCheckView(ViewContext context, ModelFit fit) {
        this.context = context;
        this.fit = fit;
        labels = context.labels();
        logarithmic = !ModelIds.info(context.designModel()).linearStress();
        fixedSlope = logarithmic && context.settings().fixedSlope() != null;
        exact = fit.method() == Method.EXACT;
        failures = context.fitted().stream()
                .filter(SnChart::broke)
                .mapToDouble(test -> x(test.stress()))
                .toArray();
        intercept = fit.parameter("intercept");
        slope = fit.parameter("slope");
        deviation = fit.parameter("sigma") * (exact ? Math.sqrt((double) failures.length / freedom()) : 1);
    }

    /** Nothing while the fit is behind the specimens, nor where the procedure's own section has the calculation. */
    static List<Section> of(ViewContext context) {
        Report report = context.report();
        return context
                .designFit()
                .filter(fit -> report.model(context.designModel()).version() == report.version()
                        && !ProcedureCurves.lead(context)
                        && context.settings().procedure() != ProcedureId.STAIRCASE
                        && !points(context, fit).isEmpty())
                .map(fit -> ModelIds.isLine(context.designModel())
                        ? new HandCheckView(context, fit).line()
                        : curved(context, fit))
                .stream()
                .toList();
    }

    /** At the stresses of the settings, or else at the two ends and the middle of the failures' stresses. */
    private static List<CurvePoint> points(ViewContext context, ModelFit fit) {
        List<CurvePoint> usable = fit.curve().stream()
                .filter(point -> point.hasBound() && Double.isFinite(point.characteristic()))
                .toList();
        if (context.settings().at() != null) {
            return usable.stream().limit(MAX_GIVEN_STRESSES).toList();
        }
        List<CurvePoint> tested =
                usable.stream().filter(point -> !point.extrapolated()).toList();
        List<CurvePoint> all = tested.isEmpty() ? usable : tested;
        return all.isEmpty()
                ? all
                : Stream.of(0, all.size() / 2, all.size() - 1)
                        .distinct()
                        .map(all::get)
                        .toList();
    }

    private Section line() {
        String x = Equations.variable(logarithmic);
        List<Strength> strengths =
                fit.strengths().stream().filter(Strength::hasBound).toList();
        CurvePoint first = points(context, fit).get(0);
        String parallel = Equations.line(
                intercept - factor(first.stress(), first.characteristic()) * deviation, slope, logarithmic);
        return Section.titled(TITLE)
                .widened()
                .with(
                        Paragraph.of("The design curve is log10 N = A + B·" + x + " − c·s, where S is the "
                                + labels.stressWithUnit() + " and N the life in " + labels.life() + "."),
                        DataTable.of(quantities())
                                .prose("Quantity", HandQuantity::name)
                                .text("Symbol", HandQuantity::symbol)
                                .number("Value", HandQuantity::value)
                                .build(),
                        new Paragraph(
                                Tone.PLAIN,
                                "Design equation",
                                Equations.lowered(intercept, slope, logarithmic, deviation)
                                        + when(fixedSlope, ", which is " + parallel)),
                        Paragraph.note(factorSource(x)),
                        withFactors(
                                        DataTable.of(points(context, fit))
                                                .number("S", point -> Formats.given(point.stress())),
                                        CurvePoint::stress,
                                        CurvePoint::characteristic)
                                .number("log10 N", point -> Equations.factor(Math.log10(point.characteristic())))
                                .number("design life N", point -> result(point.characteristic()))
                                .build(),
                        Paragraph.note(when(
                                !strengths.isEmpty(),
                                "For a design strength, solve the same equation: " + x
                                        + " = (log10 N − A + c·s)/B, with c at that strength.")),
                        withFactors(
                                        DataTable.of(strengths).number("N", one -> Formats.given(one.cycles())),
                                        Strength::characteristic,
                                        Strength::cycles)
                                .number("design strength S", one -> result(one.characteristic()))
                                .build());
    }

    private List<HandQuantity> quantities() {
        String x = Equations.variable(logarithmic);
        List<HandQuantity> all = new ArrayList<>();
        all.add(new HandQuantity("Failures", "n", Integer.toString(failures.length)));
        all.add(
                exact
                        ? new HandQuantity("Degrees of freedom", "ν", Integer.toString(freedom()))
                        : new HandQuantity(
                                "Unbroken specimens, also in the fit",
                                "",
                                Integer.toString(context.fitted().size() - failures.length)));
        all.add(new HandQuantity("Intercept", "A", Equations.coefficient(intercept)));
        all.add(new HandQuantity("Slope" + when(fixedSlope, ", as given"), "B", Equations.coefficient(slope)));
        all.add(new HandQuantity(
                exact ? "Standard deviation of log10 N, which is sigma·√(n/ν)" : "Scatter of log10 N, which is sigma",
                "s",
                Equations.coefficient(deviation)));
        if (exact && !fixedSlope) {
            all.add(new HandQuantity("Mean of " + x, "m", Equations.coefficient(StatUtils.mean(failures))));
            all.add(new HandQuantity("Sum of (" + x + " − m)²", "Sxx", Equations.coefficient(sxx())));
        }
        if (exact) {
            double survival = context.settings().survival();
            all.add(new HandQuantity(
                    "Normal quantile of " + Words.percent(survival),
                    "z",
                    Equations.factor(StandardNormal.quantile(survival))));
        }
        return all;
    }

    private String factorSource(String x) {
        if (exact) {
            return "The tolerance factor is c = h·t′("
                    + Words.number(context.settings().confidence(), 8)
                    + "; ν, z/h), where t′ is the quantile of the non-central t distribution and "
                    + (fixedSlope
                            ? "h = 1/√n. That is the usual one-sided factor for n values."
                            : "h = √(1/n + (" + x + " − m)²/Sxx).");
        }
        // Every lognormal line has a Weibull twin.
        Scatter scatter = ModelIds.weibullTwin(context.designModel()).isPresent() ? Scatter.LOGNORMAL : Scatter.WEIBULL;
        double own = -scatter.exceededBy(context.settings().survival());
        return "No table has the tolerance factor c for Weibull scatter or with unbroken specimens. It comes from the likelihood, by the bound named above. With the parameters taken as known it would be "
                + Words.number(own, RESULT_DIGITS) + ", and the rest is the margin for their uncertainty.";
    }

    private <T> DataTable.TableBuilder<T> withFactors(
            DataTable.TableBuilder<T> table, ToDoubleFunction<T> stress, ToDoubleFunction<T> life) {
        return table.number("h", row -> exact ? Equations.factor(h(stress.applyAsDouble(row))) : "")
                .number(
                        "tolerance factor c",
                        row -> Equations.factor(factor(stress.applyAsDouble(row), life.applyAsDouble(row))));
    }

    /** A curved model's bound has no closed form, so only the step from its formula to the design life can be shown. */
    private static Section curved(ViewContext context, ModelFit fit) {
        Labels labels = context.labels();
        Double critical = fit.criticalValue();
        long failed = context.fitted().stream().filter(SnChart::broke).count();
        return Section.titled(TITLE)
                .widened()
                .with(
                        Paragraph.of(
                                "The model is fitted to n = " + Words.count(failed, "failure") + " and "
                                        + Words.count(context.fitted().size() - failed, "unbroken specimen")
                                        + ". Its formula and parameters above give the life that "
                                        + Words.percent(context.settings().survival())
                                        + " outlive. The design life is that life over a divisor, which covers the parameters' uncertainty."),
                        DataTable.of(points(context, fit))
                                .number("S", point -> Formats.given(point.stress()))
                                .number("median " + labels.life(), point -> Formats.estimate(point.median()))
                                .number("life by the formula", point -> Formats.estimate(point.quantile()))
                                .number("divisor", point -> Formats.estimate(point.quantile() / point.characteristic()))
                                .number("design life N", point -> result(point.characteristic()))
                                .build(),
                        Paragraph.note(
                                critical == null
                                        ? ""
                                        : "No calculator gives the divisor. The design life is the lowest that any parameters give whose log-likelihood is within "
                                                + Words.number(critical, RESULT_DIGITS) + "²/2 of the maximum, "
                                                + Equations.coefficient(fit.logLikelihood()) + "."));
    }

    private static String result(double designValue) {
        return Words.grouped(Words.roundedDown(designValue, RESULT_DIGITS), RESULT_DIGITS);
    }

    private double factor(double stress, double designLife) {
        return (intercept + slope * x(stress) - Math.log10(designLife)) / deviation;
    }

    private double h(double stress) {
        return Math.sqrt(
                1.0 / failures.length + (fixedSlope ? 0 : Math.pow(x(stress) - StatUtils.mean(failures), 2) / sxx()));
    }

    private double sxx() {
        return failures.length * StatUtils.populationVariance(failures);
    }

    private int freedom() {
        return failures.length - (fixedSlope ? 1 : 2);
    }

    private double x(double stress) {
        return logarithmic ? Math.log10(stress) : stress;
    }

    private record HandQuantity(String name, String symbol, String value) {}
}
