package io.snstream.statistics.plan;

import java.util.Optional;

/**
 * One condition of enough data. Its value is not finite where the specimens give none yet.
 *
 * @param waivedBecause why it counts as met although its value misses the target, if so
 */
public record Criterion(String name, double value, double target, boolean met, Optional<String> waivedBecause) {
    static Criterion of(String name, double value, double target, boolean met) {
        return new Criterion(name, value, target, met, Optional.empty());
    }

    Criterion waivedIf(boolean waived, String reason) {
        return waived && !met ? new Criterion(name, value, target, true, Optional.of(reason)) : this;
    }
}
