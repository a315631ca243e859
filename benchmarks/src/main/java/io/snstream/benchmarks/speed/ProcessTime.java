package io.snstream.benchmarks.speed;

import io.snstream.harness.Child;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** How long one {@code analyze} process took, by the shell's own account. */
record ProcessTime(double wallSeconds, double processorSeconds) {
    static final Path LAUNCHER = Child.ROOT.resolve("snstream");

    private static final String TIMED = "TIMEFORMAT='%R %U %S'; time \"$@\" >/dev/null 2>&1";

    /** An untimed run, which lets a launcher build and archive its classes. */
    static void prepare(Path launcher) {
        ofAnalyze(
                launcher,
                List.of(Child.ROOT.resolve("examples/interlaminar-shear.csv").toString()));
    }

    /** By this checkout's launcher or another release's. */
    static ProcessTime ofAnalyze(Path launcher, List<String> arguments) {
        Map<String, String> environment = new HashMap<>(Map.of("LC_NUMERIC", "C"));
        if (launcher.equals(LAUNCHER)) {
            environment.put(
                    "SNSTREAM_APP",
                    Child.ROOT.resolve("standalone/target/quarkus-app").toString());
        }
        List<String> command = new ArrayList<>(List.of("bash", "-c", TIMED, "bash", launcher.toString(), "analyze"));
        command.addAll(arguments);
        double[] seconds = Pattern.compile(" ")
                .splitAsStream(Child.start(environment, command).result().strip())
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new ProcessTime(seconds[0], seconds[1] + seconds[2]);
    }
}
