package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.simulated.Normal;
import io.snstream.statistics.Models;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.specimen.Specimens;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The duplex fit with both uncertainty regions, from cold. */
@State(Scope.Benchmark)
public class DuplexFits {
    private Specimens tests;

    @Setup
    public void read() throws IOException {
        tests = Specimens.of(Jmh.table());
    }

    @Benchmark
    public double[] ours() {
        return solve(tests);
    }

    @Benchmark
    public double[] paper() {
        return PaperMethod.solve(tests, Normal.HIPPARCHUS);
    }

    @Benchmark
    public double[] paperWithOurTail() {
        return PaperMethod.solve(tests, StandardNormal::survival);
    }

    /** The same numbers as {@link PaperMethod#solve} gives. */
    static double[] solve(Specimens tests) {
        Fit fit = Models.duplex().fit(tests).orElseThrow();
        Estimate life = fit.transition().orElseThrow().life().median(0.95).map(Math::log10);
        Estimate strength =
                fit.transition().orElseThrow().strength().median(0.95).map(Math::log10);
        return new double[] {fit.logLikelihood(), life.lower(), life.upper(), strength.lower(), strength.upper()};
    }
}
