package io.snstream.benchmarks.faults;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Fills a small file system until a broker on it stops, and then frees it again. */
record FullDisk(Path folder) {
    /** A larger file system is refused, since other programs may need it. */
    private static final long MAX_DISK_BYTES = 2L << 30;

    private static final Duration MAX_DURATION = Duration.ofSeconds(20);

    FullDisk {
        if (folder.toFile().getTotalSpace() > MAX_DISK_BYTES) {
            throw new IllegalArgumentException(folder + " must be on a file system of its own, of at most 2 GiB");
        }
    }

    void inject(Deployment deployment) throws IOException, InterruptedException {
        Path filler = folder.resolve("filler");
        long deadline = System.nanoTime() + MAX_DURATION.toNanos();
        try (OutputStream out = Files.newOutputStream(filler)) {
            while (System.nanoTime() - deadline < 0
                    && deployment.brokerProcesses().stream()
                            .allMatch(part -> part.process().handle().isAlive())) {
                fill(out);
                Thread.sleep(100);
            }
        } finally {
            Files.delete(filler);
        }
        // A broker that has survived its failed write is restarted too, as an operator would do.
        deployment.brokerProcesses().forEach(part -> part.process().kill());
    }

    private void fill(OutputStream out) throws IOException {
        byte[] block = new byte[1 << 16];
        try {
            while (folder.toFile().getUsableSpace() > 0) {
                out.write(block);
            }
        } catch (IOException e) {
            if (folder.toFile().getUsableSpace() >= block.length) {
                throw e;
            }
        }
    }
}
