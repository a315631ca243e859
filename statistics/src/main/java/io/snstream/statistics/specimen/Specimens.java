package io.snstream.statistics.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** An immutable set of tests. The order in which they were given is forgotten, so no fit can depend on it. */
public final class Specimens {
    /** Rigs hold a nominal load to a few tenths of a percent. */
    private static final double DEFAULT_LEVEL_TOLERANCE = 0.005;

    /** Keeps 201 within 0.5% of 200, although 200 × 1.005 rounds to just below it. */
    private static final double ROUNDING = 1e-12;

    private final Sample failures;
    private final Sample runouts;
    private final double levelTolerance;

    private Specimens(Sample failures, Sample runouts, double levelTolerance) {
        this.failures = failures;
        this.runouts = runouts;
        this.levelTolerance = levelTolerance;
    }

    public static Specimens of(Specimen... specimens) {
        return of(List.of(specimens));
    }

    public static Specimens of(Collection<Specimen> specimens) {
        List<Specimen> failures = new ArrayList<>(specimens.size());
        List<Specimen> runouts = new ArrayList<>();
        for (Specimen specimen : specimens) {
            (specimen.failed() ? failures : runouts).add(specimen);
        }
        return new Specimens(Sample.of(failures), Sample.of(runouts), DEFAULT_LEVEL_TOLERANCE);
    }

    /** These and one more. The sums are updated and nothing is sorted again. */
    public Specimens with(Specimen specimen) {
        return specimen.failed()
                ? new Specimens(failures.with(specimen), runouts, levelTolerance)
                : new Specimens(failures, runouts.with(specimen), levelTolerance);
    }

    /** These less one that equals {@code specimen}, which must be among them. */
    public Specimens without(Specimen specimen) {
        return specimen.failed()
                ? new Specimens(failures.without(specimen), runouts, levelTolerance)
                : new Specimens(failures, runouts.without(specimen), levelTolerance);
    }

    /** Stresses within this share of a level's lowest belong to that level. The default is 0.005. */
    public Specimens withLevelTolerance(double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new IllegalArgumentException("the level tolerance must be from 0 to below 1, but is " + tolerance);
        }
        return new Specimens(failures, runouts, tolerance);
    }

    public Sample failures() {
        return failures;
    }

    public Sample runouts() {
        return runouts;
    }

    /** The number of stress levels tested, whatever the outcome. */
    public int levelCount() {
        double[] stresses = new double[failures.size() + runouts.size()];
        Arrays.setAll(stresses, i -> i < failures.size() ? failures.stress(i) : runouts.stress(i - failures.size()));
        Arrays.sort(stresses);
        return levelEnds(stresses.length, i -> stresses[i]).size();
    }

    /** For each level of the failures, from the lowest stress up, the index in {@link #failures} just past it. */
    public List<Integer> failureLevelEnds() {
        return levelEnds(failures.size(), failures::stress);
    }

    /** Whether the failures lie at more than one level. */
    public boolean failuresSpanLevels() {
        return failures.size() > 0 && !sameLevel(failures.stress(0), failures.stress(failures.size() - 1));
    }

    private List<Integer> levelEnds(int size, IntToDoubleFunction sortedStress) {
        List<Integer> ends = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= size; i++) {
            if (i == size || !sameLevel(sortedStress.applyAsDouble(start), sortedStress.applyAsDouble(i))) {
                ends.add(i);
                start = i;
            }
        }
        return ends;
    }

    private boolean sameLevel(double lowest, double stress) {
        return stress <= lowest * (1 + levelTolerance + ROUNDING);
    }
}
