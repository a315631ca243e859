package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.simulated.Events;
import io.snstream.statistics.Models;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The fit after one more specimen, from cold and from the last one. The campaign is simulated, with 15% run-outs. */
@State(Scope.Benchmark)
public class Refits {

    @Param
    public Scatter scatter = Scatter.LOGNORMAL;

    @Param({"100", "10000"})
    public int size;

    private List<Specimen> all;
    private Specimens before;
    private Fit earlier;

    @Setup
    public void simulate() {
        Random random = new Random(1);
        all = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double stress = 260 + 45 * (i % 4);
            double life = Math.pow(10, 26 - 8 * Math.log10(stress) + 0.25 * random.nextGaussian());
            all.add(new Specimen(stress, Math.min(life, Events.RUNOUT), life < Events.RUNOUT));
        }
        before = Specimens.of(all.subList(0, size - 1));
        earlier = Models.basquin(scatter).fit(before).orElseThrow();
    }

    @Benchmark
    public FitOutcome cold() {
        return Models.basquin(scatter).fit(Specimens.of(all));
    }

    @Benchmark
    public FitOutcome incremental() {
        return Models.basquin(scatter).refit(before.with(all.get(size - 1)), earlier);
    }
}
