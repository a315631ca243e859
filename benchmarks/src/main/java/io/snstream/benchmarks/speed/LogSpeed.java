package io.snstream.benchmarks.speed;

import static java.util.Objects.requireNonNull;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.harness.Child;
import io.snstream.ingest.file.LabFile;
import io.snstream.ingest.reading.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

/** Reads a simulated WaveMatrix log, in turn with reading its lines and doing nothing. */
@Command(name = "logs", description = "A rig's log of 1 GB, beside BufferedReader.readLine.")
public final class LogSpeed implements Callable<Integer> {

    private static final double MAX_RATIO = 3;
    private static final long SIZE = ShortForm.choose(1_000_000_000, 250_000_000);
    private static final int RUNS = 4;

    @Override
    public Integer call() throws IOException {
        Path file = Files.createTempFile(Child.ROOT.resolve("benchmarks/target"), "log", ".csv");
        try {
            ProgressLog.step("Writing a log of %,d MB", SIZE / 1_000_000);
            long cycles = write(file);
            double ours = Double.POSITIVE_INFINITY;
            double peer = Double.POSITIVE_INFINITY;
            for (int run = 0; run < RUNS; run++) {
                ProgressLog.step("Reading it, run %d of %d", run + 1, RUNS);
                long start = System.nanoTime();
                long lines = lines(file);
                long middle = System.nanoTime();
                if (life(file) != cycles || lines != cycles + 1) {
                    throw new IllegalStateException("the log was misread");
                }
                ours = Math.min(ours, (System.nanoTime() - middle) / 1e9);
                peer = Math.min(peer, (middle - start) / 1e9);
            }
            System.out.printf(
                    Locale.ROOT,
                    "%,d cycles: %.2f s, and %.2f s for its lines alone. That is %.2f times as long.%n",
                    cycles,
                    ours,
                    peer,
                    ours / peer);
            ProgressLog.step("Reading it under a small heap");
            Child small = Child.snstreamWith(
                    Map.of("JAVA_OPTS", "-Xms24m -Xmn8m -Xmx24m"), "analyze", file, "--models", "basquin-lognormal");
            System.out.println(
                    "Under a heap of 24 MB, analyze " + (small.exitStatus() == 0 ? "reads it too." : "fails."));
            return ours / peer <= MAX_RATIO && small.exitStatus() == 0 ? 0 : 1;
        } finally {
            Files.delete(file);
        }
    }

    private static long write(Path file) throws IOException {
        Random random = new Random(1);
        String[] tails = IntStream.range(0, 997)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        ",2,%.3f,5,%.8f,%.8f,%.9f,%.9f,%.9f,%.9f\r\n",
                        i * 0.2,
                        34 + random.nextDouble(),
                        32 + random.nextDouble(),
                        4 + random.nextDouble() / 50,
                        0.4 + random.nextDouble() / 50,
                        random.nextDouble(),
                        -random.nextDouble()))
                .toArray(String[]::new);
        long cycle = 0;
        try (var out = Files.newBufferedWriter(file)) {
            out.write(
                    "Total Cycles,Elapsed Cycles,Step,Time (s),Frequency (Hz),Position:Maximum (mm),Position:Minimum (mm),"
                            + "\"Load(8800 (0,1):Load):Maximum (kN)\",\"Load(8800 (0,1):Load):Minimum (kN)\",Strain:Maximum (%),Strain:Minimum (%)\r\n");
            for (long size = 0; size < SIZE; ) {
                cycle++;
                String row = cycle + "," + cycle + tails[(int) (cycle % tails.length)];
                out.write(row);
                size += row.length();
            }
            out.write((cycle + 1) + ",0,2,0,5,40,39,0.01,0,0,0\r\n");
        }
        return cycle + 1;
    }

    private static long lines(Path file) throws IOException {
        try (var reader = Files.newBufferedReader(file)) {
            long lines = 0;
            while (reader.readLine() != null) {
                lines++;
            }
            return lines;
        }
    }

    private static long life(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Math.round(requireNonNull(
                            LabFile.read(in, "c", Options.NONE).records().get(0).result())
                    .cycles());
        }
    }
}
