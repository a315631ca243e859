package io.snstream.report.export;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.Method;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A report's method and assumptions, in sentences. docs/methods.md has them in full. */
final class Methods {

    private static final String LIFE = "log N = ";
    private static final String STRENGTH = "log S = log h(N) + sigma·e, with h(N) = ";

    private static final Map<String, String> FORMULAS = Map.ofEntries(
            Map.entry("basquin", LIFE + "intercept + slope·log S + sigma·e"),
            Map.entry("semilog", LIFE + "intercept + slope·S + sigma·e"),
            Map.entry("bilinear", LIFE + "m(S) + sigma·e, where m is two Basquin lines that meet at a knee"),
            Map.entry("stromeyer", LIFE + "intercept + slope·log(S − limit) + sigma·e"),
            Map.entry("two-term", STRENGTH + "the sum of two power laws in N"),
            Map.entry("palmgren", STRENGTH + "S0 + a·(N + D)^b"),
            Map.entry(
                    "weibull-curve",
                    STRENGTH + "S0 + (Rm − S0)·(1 + N/D)^b, and the static strength Rm taken as known"),
            Map.entry("kohout-vechet", STRENGTH + "a·[(N + B)·C/(N + C)]^b"),
            Map.entry("generalised-power", STRENGTH + "10^(A − B·(log N)^C)"),
            Map.entry(
                    "logistic",
                    STRENGTH
                            + "Rm·[(1 − c)/((1 − a) + a·exp(−b·log N)) + c], and the static strength Rm taken as known"),
            Map.entry(
                    "sendeckyj",
                    "that the equivalent strength S·[(Sr/S)^(1/s) + (N − 1)·C]^s is Weibull, where Sr is the residual strength"),
            Map.entry("castillo-canteli-weibull", "that (ln N − B)·(ln S − C) is three-parameter Weibull"),
            Map.entry("castillo-canteli-gumbel", "that (ln N − B)·(ln S − C) is Gumbel"),
            Map.entry(
                    "stussi",
                    "that S − (Rm + a·N^b·limit)/(1 + a·N^b) is Weibull, with the static strength Rm taken as known"),
            Map.entry(
                    "knee",
                    "a lognormal Basquin line, with a lognormal fatigue limit below which a specimen never fails"),
            Map.entry(
                    "random-fatigue-limit",
                    LIFE
                            + "intercept + slope·log(S − L) + sigma·e, with a normal e and a lognormal limit L (Pascual and Meeker)"),
            Map.entry(
                    "duplex",
                    "two lognormal Basquin lines, for surface and for internal failures, with a lognormal transition stress and perhaps a limit (Paolino et al.)"));

    private Methods() {}

    static List<String> of(Report report, ModelFit fit) {
        Settings settings = report.settings();
        String headline = settings.headline();
        String family = FORMULAS.containsKey(headline) ? headline : headline.substring(0, headline.lastIndexOf('-'));
        String scatter = family.equals(headline)
                ? ""
                : headline.endsWith("weibull")
                        ? " The scatter e is smallest extreme value."
                        : " The scatter e is standard normal.";
        return Stream.concat(
                        Stream.of(
                                "The model " + headline + " is " + requireNonNull(FORMULAS.get(family)) + "." + scatter
                                        + " N is the life, S the " + new Labels(report).stress()
                                        + ", and log is to base 10.",
                                "It is fitted by maximum likelihood. A run-out or a running specimen counts as having outlived its count, and specimens are taken as independent."
                                        + (settings.fixedSlope() != null && family.equals("basquin")
                                                ? " The slope was given, and is taken as known."
                                                : "")
                                        + (settings.includeStatic()
                                                ? " Static tests are fitted as failures in the first cycle."
                                                : ""),
                                bound(fit.method()) + " Other intervals are two-sided at the same confidence."),
                        Stream.concat(fit.notes().stream(), report.notes().stream()))
                .toList();
    }

    private static String bound(Method method) {
        return switch (method) {
            case EXACT ->
                "The design curve is the exact one-sided tolerance bound, from the non-central t distribution (Ronold and Echtermeyer, 2022).";
            case MODIFIED_LIKELIHOOD_RATIO ->
                "The design curve is the one-sided bound from the third-order likelihood root r* (Fraser, Reid and Wu, 1999).";
            case BOOTSTRAP_LIKELIHOOD_RATIO ->
                "The design curve is the one-sided likelihood-ratio bound, with its critical value from a seeded parametric bootstrap.";
            case LIKELIHOOD_RATIO ->
                "The design curve is a plain likelihood-ratio bound, which holds less often than stated in a small campaign.";
        };
    }
}
