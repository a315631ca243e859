package io.snstream.statistics.duplex;

import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.limit.LimitRequirements;
import io.snstream.statistics.specimen.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Starts for the duplex fit: one for each way of cutting the failures in two between stress levels. */
final class DuplexStarts {
    /** Where every specimen has its own stress, this many cuts are spread evenly over them. */
    private static final int MAX_CUTS = 24;

    /** A cut that contradicts this many more known origins than the best one leads to the same maximum, more slowly. */
    private static final int MAX_EXTRA_CONTRADICTIONS = 2;

    private DuplexStarts() {}

    static List<double[]> starts(Observations data, boolean limited) {
        List<Observation> failures = data.failures();
        List<Integer> ends = data.specimens().failureLevelEnds();
        List<Integer> all = ends.subList(0, ends.size() - 1);
        long fewest = all.stream()
                .mapToLong(cut -> contradictions(failures, cut))
                .min()
                .orElseThrow();
        List<Integer> cuts = all.stream()
                .filter(cut -> contradictions(failures, cut) < fewest + MAX_EXTRA_CONTRADICTIONS)
                .toList();
        int count = Math.min(cuts.size(), MAX_CUTS);
        List<double[]> starts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            start(data, cuts.get((2 * i + 1) * cuts.size() / (2 * count)), limited)
                    .ifPresent(starts::add);
        }
        return starts;
    }

    private static Optional<double[]> start(Observations data, int cut, boolean limited) {
        List<Observation> failures = data.failures();
        List<Observation> surface = new ArrayList<>();
        List<Observation> internal = new ArrayList<>();
        for (int i = 0; i < failures.size(); i++) {
            Origin origin = failures.get(i).origin();
            (origin == Origin.INTERNAL || (origin == Origin.UNKNOWN && i < cut) ? internal : surface)
                    .add(failures.get(i));
        }
        if (Math.min(surface.size(), internal.size()) < 2) {
            return Optional.empty();
        }
        double[] theta = new double[limited ? 10 : 8];
        TwoBranches.SURFACE.start(theta, line(surface, data));
        TwoBranches.INTERNAL.start(theta, line(internal, data));
        double below = failures.get(cut - 1).x();
        double above = failures.get(cut).x();
        // Soft enough for the levels on both sides to hold some failures of the other kind.
        TwoBranches.TRANSITION.start(theta, (below + above) / 2, Math.max((above - below) / 2, data.halfSpan() / 20));
        if (limited) {
            TwoBranches.LIMIT.start(
                    theta, LimitRequirements.stressOfLimit(data, line(internal, data)), data.halfSpan() / 8);
        }
        return Optional.of(theta);
    }

    /** A branch whose own stresses hardly differ, or whose line rises, starts at half the slope of all the failures. */
    private static Regression line(List<Observation> branch, Observations data) {
        Regression own = Regression.of(branch);
        boolean spread = branch.get(branch.size() - 1).x() - branch.get(0).x() > data.halfSpan() / 20;
        return spread && own.slope() < 0
                ? own
                : Regression.of(branch, -Math.abs(data.line().slope()) / 2);
    }

    private static long contradictions(List<Observation> failures, int cut) {
        long count = 0;
        for (int i = 0; i < failures.size(); i++) {
            count += failures.get(i).origin() == (i < cut ? Origin.SURFACE : Origin.INTERNAL) ? 1 : 0;
        }
        return count;
    }
}
