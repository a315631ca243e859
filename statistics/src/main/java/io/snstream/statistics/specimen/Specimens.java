package io.snstream.statistics.specimen;

import io.snstream.statistics.numeric.Once;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** An immutable set of tests. The order in which they were given is forgotten, so no fit can depend on it. */
public final class Specimens {
    private final Sample failures;
    private final Sample runouts;
    private final Levels levels;
    private final Strengths strengths;
    private final Supplier<List<Level>> byLevel = new Once<>(this::groupByLevel);

    private Specimens(Sample failures, Sample runouts, Levels levels, Strengths strengths) {
        this.strengths = strengths;
        this.failures = failures;
        this.runouts = runouts;
        this.levels = levels;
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
        return new Specimens(Sample.of(failures), Sample.of(runouts), Levels.DEFAULT, Strengths.NONE);
    }

    /** These and one more. The sums are updated and nothing is sorted again. */
    public Specimens with(Specimen specimen) {
        return specimen.failed()
                ? new Specimens(failures.with(specimen), runouts, levels, strengths)
                : new Specimens(failures, runouts.with(specimen), levels, strengths);
    }

    /** These less one that equals {@code specimen}, which must be among them. */
    public Specimens without(Specimen specimen) {
        return specimen.failed()
                ? new Specimens(failures.without(specimen), runouts, levels, strengths)
                : new Specimens(failures, runouts.without(specimen), levels, strengths);
    }

    /** Stresses within this share of a level's lowest belong to that level. The default is 0.005. */
    public Specimens withLevelTolerance(double tolerance) {
        return new Specimens(failures, runouts, new Levels(tolerance), strengths);
    }

    /** With static tests and the like, for the models that use them. */
    public Specimens withStrengths(Strengths known) {
        return new Specimens(failures, runouts, levels, known);
    }

    /** These and each static test among their {@link #strengths}, as a failure in the first cycle. */
    public Specimens withStaticFailures() {
        Specimens all = this;
        for (double strength : strengths.statics()) {
            all = all.with(Specimen.failure(strength, 1));
        }
        return all;
    }

    /** These less the failures in the first cycle that stand for their static tests. */
    public Specimens withoutStaticFailures() {
        Specimens fatigue = this;
        for (double strength : strengths.statics()) {
            Specimen test = Specimen.failure(strength, 1);
            fatigue = fatigue.failures.list().contains(test) ? fatigue.without(test) : fatigue;
        }
        return fatigue;
    }

    public Strengths strengths() {
        return strengths;
    }

    /** Other specimens, with the same level tolerance and strengths. */
    public Specimens replacedBy(Collection<Specimen> others) {
        return of(others).withLevelTolerance(levels.tolerance()).withStrengths(strengths);
    }

    public Sample failures() {
        return failures;
    }

    public Sample runouts() {
        return runouts;
    }

    /** The stress levels tested, whatever the outcome, from the lowest up. */
    public List<Level> levels() {
        return byLevel.get();
    }

    private List<Level> groupByLevel() {
        List<Specimen> all = new ArrayList<>(failures.list());
        all.addAll(runouts.list());
        all.sort(Comparator.comparingDouble(Specimen::stress));
        List<Level> found = new ArrayList<>();
        int start = 0;
        for (int end : levels.ends(all.size(), i -> all.get(i).stress())) {
            List<Specimen> tests = all.subList(start, end).stream()
                    .sorted(Comparator.comparingDouble(Specimen::cycles))
                    .toList();
            found.add(new Level(
                    all.get(start).stress(),
                    tests.stream().filter(Specimen::failed).toList(),
                    tests.stream().filter(test -> !test.failed()).toList()));
            start = end;
        }
        return List.copyOf(found);
    }

    /** For each level of the failures, from the lowest stress up, the index in {@link #failures} just past it. */
    public List<Integer> failureLevelEnds() {
        return levels.ends(failures.size(), failures::stress);
    }

    /** Whether the failures lie at more than one level. */
    public boolean failuresSpanLevels() {
        return failures.size() > 0 && !levels.same(failures.stress(0), failures.stress(failures.size() - 1));
    }
}
