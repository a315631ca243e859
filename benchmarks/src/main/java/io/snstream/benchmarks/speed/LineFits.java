package io.snstream.benchmarks.speed;

import io.snstream.statistics.Models;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Basquin's line from cold: from a plain list of specimens, with their sorting and logarithms included. */
@State(Scope.Benchmark)
public class LineFits {
    private static final Tolerance DESIGN = Tolerance.of(0.97725, 0.95);
    private static final int POINTS = 50;

    @Param
    public Scatter scatter = Scatter.LOGNORMAL;

    private List<Specimen> table;
    private double[] stresses;

    @Setup
    public void read() throws IOException {
        table = Jmh.table();
        DoubleSummaryStatistics range =
                table.stream().mapToDouble(Specimen::stress).summaryStatistics();
        double from = 0.8 * range.getMin();
        stresses = IntStream.range(0, POINTS)
                .mapToDouble(i -> from * Math.pow(1.1 * range.getMax() / from, i / (POINTS - 1.0)))
                .toArray();
    }

    @Benchmark
    public Fit fit() {
        return Models.basquin(scatter).fit(Specimens.of(table)).orElseThrow();
    }

    @Benchmark
    public double characteristicCurve() {
        Fit fit = fit();
        return Arrays.stream(stresses)
                .map(stress -> fit.characteristicLife(stress, DESIGN))
                .sum();
    }

    @Benchmark
    public double wholeCurve() {
        Fit fit = fit();
        return Arrays.stream(stresses)
                .map(stress -> fit.characteristicLife(stress, DESIGN)
                        + fit.medianLife(stress, DESIGN.confidence()).lower())
                .sum();
    }
}
