package io.snstream.statistics.curve;

import io.snstream.statistics.numeric.Require;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.ArrayList;
import java.util.List;

/**
 * Specimens on a stress scale that is centred on the failures, so that no fit depends on the unit of stress.
 *
 * @param centre the log10 of the stress at which x is 0
 * @param halfSpan the greatest x of a failure
 * @param all by rising stress among the failures, and then among the run-outs
 */
public record Observations(Specimens specimens, double centre, double halfSpan, List<Observation> all) {

    /** For specimens whose failures span more than one stress. */
    public static Observations of(Specimens specimens) {
        Sample failures = specimens.failures();
        double lowest = failures.x(StressScale.LOGARITHMIC, 0);
        double highest = failures.x(StressScale.LOGARITHMIC, failures.size() - 1);
        return of(specimens, (lowest + highest) / 2, (highest - lowest) / 2);
    }

    /** Other specimens on the same scale. */
    Observations of(List<Specimen> others) {
        return of(specimens.replacedBy(others), centre, halfSpan);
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

    private static Observations of(Specimens specimens, double centre, double halfSpan) {
        List<Observation> all = new ArrayList<>();
        for (boolean failed : new boolean[] {true, false}) {
            Sample sample = failed ? specimens.failures() : specimens.runouts();
            for (int i = 0; i < sample.size(); i++) {
                all.add(new Observation(
                        sample.x(StressScale.LOGARITHMIC, i) - centre, sample.logLife(i), failed, sample.origin(i)));
            }
        }
        return new Observations(specimens, centre, halfSpan, List.copyOf(all));
    }
}
