package io.snstream.benchmarks.simulated;

import io.snstream.statistics.specimen.Specimen;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BisectionSolver;

/** A made-up material. x is log10 stress and y is log10 life. */
public interface Material {

    /** The share that has failed by y. */
    double failed(double x, double y);

    /** One specimen, tested until it fails. Its life may be {@link #NEVER}. */
    Specimen test(double stress, RandomGenerator random);

    /** Stands for an infinite life. */
    double NEVER = 1e300;

    /** The life that this share outlives, by bisection. */
    default double life(double stress, double survival) {
        double x = Math.log10(stress);
        if (failed(x, 99) <= 1 - survival) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.pow(10, new BisectionSolver(1e-9).solve(100, y -> failed(x, y) - (1 - survival), -99, 99));
    }

    /** Tests the stresses in turn, and stops each specimen at the run-out count. */
    default List<Specimen> campaign(double[] stresses, int specimens, double runout, RandomGenerator random) {
        return IntStream.range(0, specimens)
                .mapToObj(i -> test(stresses[i % stresses.length], random))
                .map(test -> test.cycles() < runout ? test : Specimen.runout(test.stress(), runout))
                .toList();
    }

    static List<Specimen> withoutOrigins(List<Specimen> tests) {
        return tests.stream()
                .map(test -> new Specimen(test.stress(), test.cycles(), test.failed()))
                .toList();
    }

    /** So many stresses, evenly spaced in x. */
    static double[] stresses(double fromX, double toX, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(10, fromX + (toX - fromX) * i / (count - 1)))
                .toArray();
    }
}
