package io.snstream.benchmarks.pipeline;

import io.snstream.harness.Child;
import io.snstream.harness.Standalone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.kafka.common.utils.Utils;

/** A server whose data lie under the build folder, and so on a real disk, and are deleted afterwards. */
record Bench(Standalone server, Path data) implements AutoCloseable {
    static Bench start() throws IOException {
        Path data = Files.createTempDirectory(Child.ROOT.resolve("benchmarks/target"), "data");
        return new Bench(Standalone.start("serve", "--data", data), data);
    }

    @Override
    public void close() throws IOException {
        server.close();
        Utils.delete(data.toFile());
    }
}
