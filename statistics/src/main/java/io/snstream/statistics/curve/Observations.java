package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Term;
import io.snstream.statistics.numeric.Require;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Specimens on a stress scale that is centred on the failures, so that no fit depends on the unit of stress.
 *
 * @param centre the log10 of the stress at which x is 0
 * @param halfSpan the greatest x of a failure
 * @param shortest the least y of a failure, and {@code longest} the greatest
 * @param staticX the x of the static strength, or NaN
 * @param all by rising stress among the failures, and then among the run-outs
 */
public record Observations(
        Specimens specimens,
        double centre,
        double halfSpan,
        double shortest,
        double longest,
        double staticX,
        List<Observation> all) {
    /** The same numbers, for a model's terms. */
    public static final Term HALF_SPAN = Term.known(0);

    public static final Term SHORTEST = Term.known(1);
    public static final Term LONGEST = Term.known(2);
    public static final Term STATIC = Term.known(3);

    /** For specimens whose failures span more than one stress. */
    public static Observations of(Specimens specimens) {
        Sample failures = specimens.failures();
        double lowest = failures.x(StressScale.LOGARITHMIC, 0);
        double highest = failures.x(StressScale.LOGARITHMIC, failures.size() - 1);
        double centre = (lowest + highest) / 2;
        DoubleSummaryStatistics lives = IntStream.range(0, failures.size())
                .mapToDouble(failures::logLife)
                .summaryStatistics();
        return new Observations(
                specimens,
                centre,
                (highest - lowest) / 2,
                lives.getMin(),
                lives.getMax(),
                Math.log10(specimens.strengths().staticStrength().orElse(Double.NaN)) - centre,
                observed(specimens, centre));
    }

    /** Other specimens on the same scale. */
    Observations withSpecimens(Specimens others) {
        return new Observations(others, centre, halfSpan, shortest, longest, staticX, observed(others, centre));
    }

    public double[] knowns() {
        return new double[] {halfSpan, shortest, longest, staticX};
    }

    public double x(double stress) {
        return Math.log10(Require.positive("stress", stress)) - centre;
    }

    public double stress(double x) {
        return Math.pow(10, x + centre);
    }

    public List<Observation> failures() {
        return all.subList(0, specimens.failures().size());
    }

    public List<Observation> runouts() {
        return all.subList(specimens.failures().size(), all.size());
    }

    /** The least-squares line of y on x through the failures. */
    public Regression line() {
        return Regression.of(failures());
    }

    private static List<Observation> observed(Specimens specimens, double centre) {
        List<Observation> all = new ArrayList<>();
        for (boolean failed : new boolean[] {true, false}) {
            Sample sample = failed ? specimens.failures() : specimens.runouts();
            for (int i = 0; i < sample.size(); i++) {
                all.add(new Observation(
                        sample.x(StressScale.LOGARITHMIC, i) - centre, sample.logLife(i), failed, sample.origin(i)));
            }
        }
        return List.copyOf(all);
    }
}
