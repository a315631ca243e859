package io.snstream.benchmarks.pipeline;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.harness.Child;
import io.snstream.harness.Standalone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.utils.Utils;

/** A server whose data lie under the build folder, and so on a real disk, and are deleted afterwards. */
final class BenchmarkServer implements AutoCloseable {
    private final Path data;
    private Standalone server;

    private BenchmarkServer(Path data) {
        this.data = data;
        server = serve(data);
    }

    static BenchmarkServer start() throws IOException {
        return new BenchmarkServer(Files.createTempDirectory(Child.ROOT.resolve("benchmarks/target"), "data"));
    }

    Standalone server() {
        return server;
    }

    LoadRun loadRun() {
        return new LoadRun(server.broker(), "");
    }

    /** The live heap after a full collection. */
    double heapMegabytes() {
        String pid = Long.toString(server.process().handle().pid());
        String[] words = Child.start(Map.of(), List.of("jcmd", pid, "GC.class_histogram"))
                .result()
                .strip()
                .split("\\s+", -1);
        return Long.parseLong(words[words.length - 1]) / 1e6;
    }

    /** The blocks in use: Kafka's index files are sparse. */
    double diskMegabytes() {
        String used =
                Child.start(Map.of(), List.of("du", "-sk", data.toString())).result();
        return Long.parseLong(used.split("\\s", 2)[0]) * 1024 / 1e6;
    }

    /** From the start of the new process until it is ready. */
    double restartSeconds() {
        server.close();
        long start = System.nanoTime();
        server = serve(data);
        return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public void close() throws IOException {
        server.close();
        Utils.delete(data.toFile());
    }

    private static Standalone serve(Path data) {
        ProgressLog.step("Starting a server");
        return Standalone.start("serve", "--data", data);
    }
}
