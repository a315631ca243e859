package io.snstream.schemas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The models that settings may name. */
public final class ModelIds {
    public static final String DEFAULT_HEADLINE = "basquin-lognormal";

    /** Each comes with both scatters. */
    private static final List<String> CURVES = List.of(
            "basquin",
            "semilog",
            "bilinear",
            "stromeyer",
            "two-term",
            "palmgren",
            "weibull-curve",
            "kohout-vechet",
            "generalised-power",
            "logistic");

    public static final List<String> ALL = Stream.concat(
                    CURVES.stream().flatMap(curve -> Stream.of(curve + "-lognormal", curve + "-weibull")),
                    Stream.of(
                            "sendeckyj",
                            "castillo-canteli-weibull",
                            "castillo-canteli-gumbel",
                            "stussi",
                            "knee",
                            "random-fatigue-limit",
                            "duplex"))
            .toList();

    public static final List<String> DEFAULTS = List.of(
            "basquin-lognormal",
            "basquin-weibull",
            "semilog-lognormal",
            "bilinear-lognormal",
            "knee",
            "random-fatigue-limit",
            "duplex");

    private ModelIds() {}

    /** Straight lines have one maximum, and are quick enough to be fitted before anything is published. */
    public static boolean isLine(String id) {
        return id.startsWith("basquin-") || id.startsWith("semilog-");
    }

    /** Whether a fit of this model can have a fatigue limit, with an interval. */
    public static boolean hasLimit(String id) {
        return Stream.of("stromeyer", "palmgren", "weibull-curve", "castillo", "stussi", "knee", "random", "duplex")
                .anyMatch(id::startsWith);
    }

    /** The same curve with Weibull scatter, whose design value people must see beside a lognormal one. */
    public static Optional<String> weibullTwin(String id) {
        return id.endsWith("-lognormal") ? Optional.of(id.replace("-lognormal", "-weibull")) : Optional.empty();
    }
}
