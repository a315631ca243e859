package io.snstream.schemas;

import java.util.List;
import java.util.Optional;

/** The models that settings may name. */
public final class ModelIds {
    public static final String DEFAULT_HEADLINE = "basquin-lognormal";

    public static final List<String> ALL = List.of(
            "basquin-lognormal",
            "basquin-weibull",
            "semilog-lognormal",
            "semilog-weibull",
            "knee",
            "random-fatigue-limit",
            "duplex");

    public static final List<String> DEFAULTS = List.of(
            "basquin-lognormal", "basquin-weibull", "semilog-lognormal", "knee", "random-fatigue-limit", "duplex");

    private ModelIds() {}

    /** Straight lines have one maximum, and are quick enough to be fitted before anything is published. */
    public static boolean isLine(String id) {
        return id.startsWith("basquin-") || id.startsWith("semilog-");
    }

    /** The same curve with Weibull scatter, whose design value people must see beside a lognormal one. */
    public static Optional<String> weibullTwin(String id) {
        return id.endsWith("-lognormal") ? Optional.of(id.replace("-lognormal", "-weibull")) : Optional.empty();
    }
}
