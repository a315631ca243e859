package io.snstream.standalone.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/** The folder of the embedded broker, locked against a second server for as long as this JVM lives. */
public final class DataFolder {
    private final Path path;
    private final boolean temporary;
    private @Nullable FileChannel lock;

    private DataFolder(Path path, boolean temporary) {
        this.path = path.toAbsolutePath().normalize();
        this.temporary = temporary;
    }

    public static DataFolder permanent(Path path) {
        return new DataFolder(path, false);
    }

    /** A folder that is deleted when the server stops. */
    public static DataFolder temporary() {
        return new DataFolder(
                Path.of(System.getProperty("java.io.tmpdir"), "snstream-demo-" + UUID.randomUUID()), true);
    }

    /** Kafka treats every subfolder of its log folder as a partition, so it gets a folder of its own. */
    Path kafka() {
        return path.resolve("kafka");
    }

    /** Without the lock, a second broker on the folder exits silently and makes the first hang at its shutdown. */
    void lock() {
        if (path.toString().contains(",")) {
            throw new UnavailableException(
                    "Kafka cannot use a folder with a comma in its path: " + path + ". Name another with --data.");
        }
        try {
            Files.createDirectories(path);
            lock = FileChannel.open(path.resolve("snstream.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                throw new UnavailableException(
                        "Another snstream is using " + path + ". Stop it, or name another folder with --data.");
            }
        } catch (IOException e) {
            throw new UnavailableException(path + " cannot be used as a folder (" + e + "). Name another with --data.");
        }
    }

    void release() {
        try {
            requireNonNull(lock).close();
            if (temporary) {
                Utils.delete(path.toFile());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return path + (temporary ? " (deleted at the end)" : "");
    }
}
