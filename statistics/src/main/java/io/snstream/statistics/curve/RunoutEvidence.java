package io.snstream.statistics.curve;

import io.snstream.statistics.specimen.Level;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;

/** Whether run-outs show a fatigue limit. A bend in the lives alone does not: many materials go on failing below it. */
public final class RunoutEvidence {
    private static final int MIN_RUNOUTS = 3;

    /** A run-out counts if it has outlasted this share of the failures. A test that was stopped early says nothing. */
    private static final double OUTLASTED = 0.9;

    private RunoutEvidence() {}

    /** Whether most specimens from the lowest level up to some level ran out, and at least three did. */
    public static boolean supportsLimit(Specimens specimens) {
        double[] lives = specimens.failures().list().stream()
                .mapToDouble(Specimen::cycles)
                .sorted()
                .toArray();
        if (lives.length == 0 || specimens.runouts().size() < MIN_RUNOUTS) {
            return false;
        }
        double longLife = lives[(int) Math.ceil(OUTLASTED * lives.length) - 1];
        long runouts = 0;
        long failures = 0;
        for (Level level : specimens.levels()) {
            runouts += level.runouts().stream()
                    .filter(runout -> runout.cycles() >= longLife)
                    .count();
            failures += level.failures().size();
            if (runouts >= MIN_RUNOUTS && runouts > failures) {
                return true;
            }
        }
        return false;
    }
}
