package io.snstream.statistics.level;

import io.snstream.statistics.specimen.Level;
import io.snstream.statistics.specimen.Specimen;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** The lives of one group of specimens, in rising order. Nobody changes the arrays. */
public final class Lives {
    private final double[] failures;
    private final double[] runouts;

    public Lives(DoubleStream failures, DoubleStream runouts) {
        this.failures = failures.sorted().toArray();
        this.runouts = runouts.sorted().toArray();
    }

    public static Lives of(Level level) {
        return new Lives(
                level.failures().stream().mapToDouble(Specimen::cycles),
                level.runouts().stream().mapToDouble(Specimen::cycles));
    }

    public double[] failures() {
        return failures;
    }

    public double[] runouts() {
        return runouts;
    }

    public int size() {
        return failures.length + runouts.length;
    }

    /** Whether they can carry a distribution: three failures, which are not all equal. */
    public boolean scatter() {
        return failures.length >= 3 && failures[failures.length - 1] > failures[0] * (1 + 1e-3);
    }

    double longest() {
        return Math.max(failures[failures.length - 1], runouts.length == 0 ? 0 : runouts[runouts.length - 1]);
    }

    /** Counted from a later start, which lies before the first failure. Run-outs before it say nothing. */
    public Lives after(double start) {
        return new Lives(
                Arrays.stream(failures).map(life -> life - start),
                Arrays.stream(runouts).filter(life -> life > start).map(life -> life - start));
    }

    /** Drawn anew. A run-out is stopped where it was, and a failure would have been stopped at the longest that outlasted it. */
    Lives drawn(Weibull weibull, RandomGenerator random) {
        double last = runouts.length == 0 ? 0 : runouts[runouts.length - 1];
        DoubleStream.Builder failed = DoubleStream.builder();
        DoubleStream.Builder stopped = DoubleStream.builder();
        DoubleStream.concat(
                        Arrays.stream(failures).map(life -> life <= last ? last : Double.POSITIVE_INFINITY),
                        Arrays.stream(runouts))
                .forEach(stop -> {
                    double life = weibull.scale() * Math.pow(random.nextExponential(), 1 / weibull.shape());
                    (life < stop ? failed : stopped).add(Math.min(life, stop));
                });
        return new Lives(failed.build(), stopped.build());
    }

    /** For each failure, how many specimens were still on test when it came. */
    int[] atRisk() {
        int[] atRisk = new int[failures.length];
        int stopped = 0;
        for (int i = 0; i < failures.length; i++) {
            while (stopped < runouts.length && runouts[stopped] < failures[i]) {
                stopped++;
            }
            atRisk[i] = size() - i - stopped;
        }
        return atRisk;
    }

    /** For each failure, (k − ½)/n, where k is its rank as Johnson adjusts it for the run-outs before it. */
    public double[] plottingPositions() {
        int[] atRisk = atRisk();
        double[] positions = new double[failures.length];
        double rank = 0;
        for (int i = 0; i < positions.length; i++) {
            rank += (size() + 1 - rank) / (atRisk[i] + 1);
            positions[i] = (rank - 0.5) / size();
        }
        return positions;
    }
}
