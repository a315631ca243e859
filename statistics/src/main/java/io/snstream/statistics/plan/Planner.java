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

    static final int MOST_STEPS = 1000;
    private static final int MOST_WIDENINGS = 3;

    /** The sum of h to this power at the range's two ends is a smooth stand-in for the larger. */
    private static final int POWER = 8;

    /** A gain counts by this power of the chance to fail. The optimum is flat, and run-outs make a campaign's end uncertain. */
    private static final double CAUTION = 3;

    private static final double TIE = 1e-9;

    private final Sites sites;

    /** From the highest stress down, so that a tie goes to the shorter test. */
    private final NavigableMap<Double, Site> candidates = new TreeMap<>(Comparator.reverseOrder());

    private final List<Site> steps = new ArrayList<>();
    private Layout layout;

    private Planner(Sites sites, Layout start, List<Site> candidates) {
        this.sites = sites;
        layout = start;
        candidates.forEach(site -> this.candidates.put(site.stress(), site));
    }

    /** The shorter of the plans with and without new levels at the range's ends, which add reach but cost replication. */
    static Course plan(Sites sites, Layout start) {
        List<Site> present = sites.present(start);
        List<Site> ends = sites.atEnds(start);
        Course wide = new Planner(
                        sites,
                        start,
                        Stream.concat(present.stream(), ends.stream()).toList())
                .course();
        if (present.containsAll(ends)
                || start.failingLevels() < (start.goal().fixedSlope() ? 1 : 2)
                || present.isEmpty()
                || sites.narrow(start)) {
            return wide;
        }
        Course close = new Planner(sites, start, present).course();
        return close.pessimistic() <= wide.pessimistic() ? close : wide;
    }

    private Course course() {
        boolean spread = layout.goal().fixedSlope() || spread();
        if (candidates.isEmpty()) {
            take(sites.beyond(layout));
        }
        int needed = -1;
        while (!candidates.isEmpty() && steps.size() < (spread && needed < 0 ? MOST_STEPS : FEWEST_STEPS)) {
            if (spread && needed < 0 && layout.suffices()) {
                needed = steps.size();
            }
            take(best(needed < 0));
        }
        return new Course(List.copyOf(steps), needed < 0 ? OptionalInt.empty() : OptionalInt.of(needed));
    }

    /** Adds the failures that the span and the levels need, and tells whether they then have them. */
    private boolean spread() {
        if (!candidates.isEmpty()) {
            Site top = candidates.firstEntry().getValue();
            Site bottom = candidates.lastEntry().getValue();
            if (sites.narrow(layout) && !top.failing() && top.stress() > layout.highest()) {
                take(top);
            }
            if (sites.narrow(layout) && !bottom.failing() && bottom.stress() < layout.lowest()) {
                take(bottom);
            }
        }
        for (int i = 0; i < MOST_WIDENINGS && sites.narrow(layout); i++) {
            take(sites.beyond(layout));
        }
        if (layout.failingLevels() == 2) {
            Site middle = sites.middle(layout);
            take(middle.chance() > 0.5 && !middle.failing() ? middle : sites.beyond(layout));
        }
        return !sites.narrow(layout) && layout.failingLevels() >= Criteria.LEVELS;
    }

    /** One that ends the campaign if there is one, and else the one that gains the most for each test. */
    private Site best(boolean unfinished) {
        List<Site> ending = candidates.values().stream()
                .filter(site -> unfinished && layout.plus(site).suffices())
                .toList();
        double loss = loss(layout);
        ToDoubleFunction<Site> merit = site -> Math.pow(site.chance(), CAUTION)
                * (ending.isEmpty() && Double.isFinite(loss) ? 1 - loss(layout.plus(site)) / loss : 1);
        return (ending.isEmpty() ? candidates.values() : ending)
                .stream()
                        .reduce((one, other) ->
                                merit.applyAsDouble(other) > merit.applyAsDouble(one) + TIE ? other : one)
                        .orElseThrow();
    }

    private static double loss(Layout layout) {
        DoubleSummaryStatistics range = layout.range();
        return Math.pow(layout.h(range.getMin()), POWER) + Math.pow(layout.h(range.getMax()), POWER);
    }

    private void take(Site site) {
        if (site.chance() > 0.5) {
            steps.add(site);
            layout = layout.plus(site);
            candidates.put(site.stress(), site.afterFailure());
        }
    }

    /** Failures in their order, of which the first {@code needed} meet the criteria. */
    record Course(List<Site> steps, OptionalInt needed) {

        /** The mean number of tests and one standard deviation. */
        double pessimistic() {
            return tests()
                    + Math.sqrt(steps.stream()
                            .limit(needed.orElse(0))
                            .mapToDouble(site -> (1 - site.chance()) / Math.pow(site.chance(), 2))
                            .sum());
        }

        /** With the run-outs that are to be expected. */
        double tests() {
            return needed.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : steps.stream()
                            .limit(needed.getAsInt())
                            .mapToDouble(site -> 1 / site.chance())
                            .sum();
        }
    }
}
