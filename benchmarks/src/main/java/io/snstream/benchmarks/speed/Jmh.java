package io.snstream.benchmarks.speed;

import static java.util.Objects.requireNonNull;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.SpecimenTables;
import io.snstream.statistics.specimen.Specimen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Mean times in microseconds, from JMH: one fork, and five seconds (two in the short form) each of warm-up and of measurement. */
record Jmh(Map<String, Double> micros) {
    private static final int ITERATIONS = ShortForm.choose(5, 2);

    /** Benchmarks find the table in the system property {@code table}. */
    static Jmh run(Class<?> benchmarks, Path table) throws RunnerException {
        ProgressLog.step("Timing %s with JMH", benchmarks.getSimpleName());
        Map<String, Double> micros = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(benchmarks.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .forks(1)
                        .warmupIterations(ITERATIONS)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(ITERATIONS)
                        .measurementTime(TimeValue.seconds(1))
                        .jvmArgsAppend("-Dtable=" + table.toAbsolutePath(), "-XX:+UseSerialGC")
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            var params = result.getParams();
            String values = params.getParamsKeys().stream()
                    .map(key -> " " + params.getParam(key))
                    .collect(Collectors.joining());
            micros.put(
                    params.getBenchmark().substring(benchmarks.getName().length() + 1) + values,
                    result.getPrimaryResult().getScore());
        }
        return new Jmh(micros);
    }

    /** The specimens of the table that was given to {@link #run}, within a benchmark. */
    static List<Specimen> table() throws IOException {
        return SpecimenTables.list(Path.of(System.getProperty("table")));
    }

    /** By the method's name and its parameters' values, with blanks between them. */
    double of(String benchmark) {
        return requireNonNull(micros.get(benchmark), benchmark);
    }
}
