package io.snstream.report.section;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.ModelIds;
import java.util.Map;

/** What the S-N models are called, and their formulas. */
final class ModelNames {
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

    private ModelNames() {}

    static String displayName(String id) {
        return id;
    }

    static String formula(String id) {
        String family = family(id);
        return requireNonNull(FORMULAS.get(family))
                + (family.equals(id)
                        ? ""
                        : ModelIds.weibullTwin(id).isEmpty()
                                ? ", where e is smallest extreme value"
                                : ", where e is standard normal");
    }

    static boolean takesFixedSlope(String id) {
        return family(id).equals("basquin");
    }

    private static String family(String id) {
        return FORMULAS.containsKey(id) ? id : id.substring(0, id.lastIndexOf('-'));
    }
}
