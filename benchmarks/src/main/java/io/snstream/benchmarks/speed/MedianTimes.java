package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.run.ProgressLog;
import java.util.List;
import java.util.Locale;
import org.hipparchus.stat.descriptive.rank.Median;

/** The median wall times of {@code analyze} by this build and by a peer, in seconds. */
record MedianTimes(double ours, double theirs) {
    /** The two take turns, so that a change in the machine's speed touches both. Both must have been prepared. */
    static MedianTimes of(String name, List<String> peer, List<String> arguments, int rounds) {
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            ProgressLog.step("%s, round %d of %d", name, round + 1, rounds);
            ours[round] = ProcessTime.ofAnalyze(ProcessTime.OURS, arguments).wallSeconds();
            theirs[round] = ProcessTime.ofAnalyze(peer, arguments).wallSeconds();
        }
        return new MedianTimes(new Median().evaluate(ours), new Median().evaluate(theirs));
    }

    double speedup() {
        return theirs / ours;
    }

    String cells() {
        return String.format(Locale.ROOT, "%.2f s | %.2f s | %.2f", ours, theirs, speedup());
    }
}
