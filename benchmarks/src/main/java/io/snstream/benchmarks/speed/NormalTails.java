package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.simulated.Normal;
import io.snstream.statistics.numeric.StandardNormal;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The reason why the library has its own normal tail. */
@State(Scope.Benchmark)
public class NormalTails {
    private final double[] scores = new Random(1).doubles(1000, -4, 4).toArray();

    @Benchmark
    public double ours() {
        return Arrays.stream(scores).map(StandardNormal::survival).sum();
    }

    @Benchmark
    public double hipparchus() {
        return Arrays.stream(scores).map(Normal.HIPPARCHUS).sum();
    }
}
