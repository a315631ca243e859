package io.snstream.schemas;

import java.util.List;
import java.util.Optional;

/** The models that settings may name. */
public final class ModelIds {
    public static final String DEFAULT_HEADLINE = "basquin-lognormal";

    public static final List<String> ALL =
            List.of("basquin-lognormal", "basquin-weibull", "semilog-lognormal", "semilog-weibull");

    public static final List<String> DEFAULTS = List.of("basquin-lognormal", "basquin-weibull", "semilog-lognormal");

    private ModelIds() {}

    /** The same curve with Weibull scatter, whose design value people must see beside a lognormal one. */
    public static Optional<String> weibullTwin(String id) {
        return id.endsWith("-lognormal") ? Optional.of(id.replace("-lognormal", "-weibull")) : Optional.empty();
    }
}
