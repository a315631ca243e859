package io.snstream.benchmarks.pipeline;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.harness.Standalone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.awaitility.Awaitility;
import picocli.CommandLine.Command;

/** Runs the demo to its end, and reads its peak resident memory and then its idle load from Linux. */
@Command(name = "memory", description = "The demo's peak resident memory, and its load when idle. Linux only.")
public final class DemoMemory implements Callable<Integer> {
    private static final double MAX_MEGABYTES = 600;
    private static final Duration MAX_DEMO_DURATION = Duration.ofMinutes(10);

    private final Duration idlePeriod = Duration.ofSeconds(ShortForm.choose(60, 10));

    @Override
    public Integer call() throws IOException, InterruptedException {
        ProgressLog.step("Running the demo");
        try (Standalone demo = Standalone.start("demo")) {
            Awaitility.await()
                    .atMost(MAX_DEMO_DURATION)
                    .until(() -> demo.process().output().contains("The rigs have finished"));
            ProgressLog.step("Watching the idle server");
            ProcessHandle process = demo.process().handle();
            Thread.sleep(idlePeriod.toMillis());
            Duration before = process.info().totalCpuDuration().orElseThrow();
            Thread.sleep(idlePeriod.toMillis());
            Duration idle = process.info().totalCpuDuration().orElseThrow().minus(before);
            double megabytes = Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                    .findFirst()
                    .orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "Peak resident memory: %.0f MB. Idle: %.1f%% of a core.%n",
                    megabytes,
                    100.0 * idle.toMillis() / idlePeriod.toMillis());
            return megabytes < MAX_MEGABYTES ? 0 : 1;
        }
    }
}
