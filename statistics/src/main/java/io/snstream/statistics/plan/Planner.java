package io.snstream.statistics.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Adds, one at a time, the failure that best closes the criteria. It is used once. */
final class Planner {

    /** A plan goes on for at least this many failures, for the outlook. */
    static final int FEWEST_STEPS = 10;

    static final int MAX_STEPS = 1000;
    private static final int MAX_WIDENINGS = 3;

    /** The sum of h to this power at the range's two ends is a smooth stand-in for the larger. */
    private static final int POWER = 8;

    /** A gain counts by this power of the chance to fail. The optimum is flat, and run-outs make a campaign's end uncertain. */
    private static final double CAUTION = 3;

    private static final double TIE = 1e-9;

    private final CandidateLevels choices;

    /** From the highest stress down, so that a tie goes to the shorter test. */
    private final NavigableMap<Double, CandidateLevel> candidates = new TreeMap<>(Comparator.reverseOrder());

    private final List<CandidateLevel> steps = new ArrayList<>();
    private TestLayout layout;

    private Planner(CandidateLevels choices, TestLayout start, List<CandidateLevel> candidates) {
        this.choices = choices;
        layout = start;
        candidates.forEach(candidate -> this.candidates.put(candidate.stress(), candidate));
    }

    /** The shorter of the plans with and without new levels at the range's ends, which add reach but may run out. */
    static Sequence plan(CandidateLevels choices, TestLayout start) {
        List<CandidateLevel> present = choices.present(start);
        List<CandidateLevel> ends = choices.atEnds(start);
        Sequence wide = new Planner(
                        choices,
                        start,
                        Stream.concat(present.stream(), ends.stream()).toList())
                .sequence();
        if (present.containsAll(ends)
                || start.failingLevels() < (start.goal().fixedSlope() ? 1 : 2)
                || present.isEmpty()
                || choices.narrow(start)) {
            return wide;
        }
        Sequence close = new Planner(choices, start, present).sequence();
        return close.pessimistic() <= wide.pessimistic() ? close : wide;
    }

    private Sequence sequence() {
        boolean spread = layout.goal().fixedSlope() || spread();
        if (candidates.isEmpty()) {
            take(choices.beyond(layout));
        }
        int needed = -1;
        while (!candidates.isEmpty() && steps.size() < (spread && needed < 0 ? MAX_STEPS : FEWEST_STEPS)) {
            if (spread && needed < 0 && layout.suffices()) {
                needed = steps.size();
            }
            take(best(needed < 0));
        }
        return new Sequence(List.copyOf(steps), needed < 0 ? OptionalInt.empty() : OptionalInt.of(needed));
    }

    /** Adds the failures that the span and the levels need, and tells whether they then have them. */
    private boolean spread() {
        boolean begun = layout.failingLevels() > 1;
        takeOutermost();
        int before = steps.size();
        for (int i = 0; i < MAX_WIDENINGS && choices.narrow(layout); i++) {
            take(choices.beyond(layout));
        }
        // These widenings double the range of stress. A fitted slope by which even that gives no span is too flat to
        // plan by.
        boolean spanned = !choices.narrow(layout) || (begun && steps.size() > before);
        if (layout.failingLevels() == 2) {
            CandidateLevel middle = choices.middle(layout);
            take(middle.chance() > 0.5 && !middle.failing() ? middle : choices.beyond(layout));
        }
        return spanned && layout.failingLevels() >= Criteria.LEVELS;
    }

    /** Where the span is short, the outermost levels that are there already come before any new one. */
    private void takeOutermost() {
        if (candidates.isEmpty()) {
            return;
        }
        CandidateLevel top = candidates.firstEntry().getValue();
        CandidateLevel bottom = candidates.lastEntry().getValue();
        if (choices.narrow(layout) && !top.failing() && top.stress() > layout.highest()) {
            take(top);
        }
        if (choices.narrow(layout) && !bottom.failing() && bottom.stress() < layout.lowest()) {
            take(bottom);
        }
    }

    /** One that ends the campaign if there is one, and else the one that gains the most for each test. */
    private CandidateLevel best(boolean unfinished) {
        List<CandidateLevel> ending = candidates.values().stream()
                .filter(candidate -> unfinished && layout.plus(candidate).suffices())
                .toList();
        double loss = loss(layout);
        ToDoubleFunction<CandidateLevel> merit = candidate -> Math.pow(candidate.chance(), CAUTION)
                * (ending.isEmpty() && Double.isFinite(loss) ? 1 - loss(layout.plus(candidate)) / loss : 1);
        return (ending.isEmpty() ? candidates.values() : ending)
                .stream()
                        .reduce((one, other) ->
                                merit.applyAsDouble(other) > merit.applyAsDouble(one) + TIE ? other : one)
                        .orElseThrow();
    }

    private static double loss(TestLayout layout) {
        DoubleSummaryStatistics range = layout.range();
        return Math.pow(layout.h(range.getMin()), POWER) + Math.pow(layout.h(range.getMax()), POWER);
    }

    private void take(CandidateLevel candidate) {
        if (candidate.chance() > 0.5) {
            steps.add(candidate);
            layout = layout.plus(candidate);
            candidates.put(candidate.stress(), candidate.afterFailure());
        }
    }

    /** Failures in their order, of which the first {@code needed} meet the criteria. */
    record Sequence(List<CandidateLevel> steps, OptionalInt needed) {

        /** The mean number of tests and one standard deviation. */
        double pessimistic() {
            return tests() + deviation();
        }

        /** The standard deviation of the number of tests, where each failure takes a geometric number of them. */
        double deviation() {
            return Math.sqrt(steps.stream()
                    .limit(needed.orElse(0))
                    .mapToDouble(candidate -> (1 - candidate.chance()) / Math.pow(candidate.chance(), 2))
                    .sum());
        }

        /** With the run-outs that are to be expected. */
        double tests() {
            return needed.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : steps.stream()
                            .limit(needed.getAsInt())
                            .mapToDouble(candidate -> 1 / candidate.chance())
                            .sum();
        }
    }
}
