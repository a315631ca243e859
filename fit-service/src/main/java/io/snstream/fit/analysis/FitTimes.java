package io.snstream.fit.analysis;

import java.time.Duration;

/** Is told how long each model took, with all its bounds. */
@FunctionalInterface
public interface FitTimes {
    void record(String model, Duration time);
}
