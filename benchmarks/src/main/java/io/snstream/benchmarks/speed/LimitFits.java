package io.snstream.benchmarks.speed;

import io.snstream.statistics.Models;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The random fatigue-limit fit from cold, with the profiles that check it. */
@State(Scope.Benchmark)
public class LimitFits {
    private List<Specimen> table;

    @Setup
    public void read() throws IOException {
        table = Jmh.table();
    }

    @Benchmark
    public Fit fit() {
        return Models.randomFatigueLimit().fit(Specimens.of(table)).orElseThrow();
    }
}
