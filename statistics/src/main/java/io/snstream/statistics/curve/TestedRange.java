package io.snstream.statistics.curve;

import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimens;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far a campaign's tests reach.
 *
 * @param lowestStress of any specimen, as is {@code highestStress}
 * @param lowestFailure the lowest stress at which a specimen failed, and {@code highestFailure} the highest
 * @param shortestFailure in cycles, as is {@code longestTest}
 */
public record TestedRange(
        double lowestStress,
        double highestStress,
        double lowestFailure,
        double highestFailure,
        double shortestFailure,
        double longestTest) {
    private static final int MAX_DECADES = 12;

    /** For specimens of which at least one has failed. */
    public static TestedRange of(Specimens specimens) {
        Sample failures = specimens.failures();
        Sample runouts = specimens.runouts();
        DoubleSummaryStatistics failed = logLives(failures);
        return new TestedRange(
                runouts.size() == 0 ? failures.stress(0) : Math.min(failures.stress(0), runouts.stress(0)),
                Math.max(
                        failures.stress(failures.size() - 1),
                        runouts.size() == 0 ? 0 : runouts.stress(runouts.size() - 1)),
                failures.stress(0),
                failures.stress(failures.size() - 1),
                Math.pow(10, failed.getMin()),
                Math.pow(10, Math.max(failed.getMax(), logLives(runouts).getMax())));
    }

    public boolean extrapolates(double stress) {
        return stress < lowestFailure || stress > highestFailure;
    }

    /** The powers of ten from the shortest failure up to the first that no test has passed. */
    public List<Double> decades() {
        int last = (int) Math.ceil(Math.log10(longestTest));
        return IntStream.rangeClosed(
                        Math.max((int) Math.ceil(Math.log10(shortestFailure)), last - MAX_DECADES + 1), last)
                .mapToObj(decade -> Double.valueOf("1e" + decade))
                .toList();
    }

    private static DoubleSummaryStatistics logLives(Sample sample) {
        return IntStream.range(0, sample.size()).mapToDouble(sample::logLife).summaryStatistics();
    }
}
