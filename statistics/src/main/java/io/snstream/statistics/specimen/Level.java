package io.snstream.statistics.specimen;

import java.util.List;
import java.util.stream.Stream;

/** The tests at one stress level, each kind from the shortest life up. {@code stress} is the level's lowest. */
public record Level(double stress, List<Specimen> failures, List<Specimen> runouts) {

    public double meanStress() {
        return stress
                + Stream.concat(failures.stream(), runouts.stream())
                        .mapToDouble(test -> test.stress() - stress)
                        .average()
                        .orElse(0);
    }
}
