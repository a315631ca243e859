package io.snstream.benchmarks.speed;

import io.snstream.harness.Child;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How long one {@code analyze} process took, by the shell's own account. */
record ProcessTime(double wallSeconds, double processorSeconds) {
    /** This checkout's launcher, on the application that Maven has built. */
    static final List<String> OURS = List.of(
            "env",
            "SNSTREAM_APP=" + Child.ROOT.resolve("standalone/target/quarkus-app"),
            Child.ROOT.resolve("snstream").toString());

    static final String EXAMPLE =
            Child.ROOT.resolve("examples/interlaminar-shear.csv").toString();

    private static final String TIMED = "TIMEFORMAT='%R %U %S'; time \"$@\" >/dev/null 2>&1";

    /** An untimed run, which lets a launcher build and archive its classes. */
    static void prepare(List<String> launcher) {
        ofAnalyze(launcher, List.of(EXAMPLE));
    }

    static ProcessTime ofAnalyze(List<String> launcher, List<String> arguments) {
        List<String> command = Stream.of(List.of("bash", "-c", TIMED, "bash"), launcher, List.of("analyze"), arguments)
                .flatMap(List::stream)
                .toList();
        double[] seconds = Pattern.compile(" ")
                .splitAsStream(
                        Child.start(Map.of("LC_NUMERIC", "C"), command).result().strip())
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new ProcessTime(seconds[0], seconds[1] + seconds[2]);
    }
}
