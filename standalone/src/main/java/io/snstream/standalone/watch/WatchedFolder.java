package io.snstream.standalone.watch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Reading;
import io.snstream.ingest.rig.RigResult;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Result;
import io.snstream.standalone.server.UnavailableException;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A watched folder with its subfolders. No fault ends the watch: each is reported once, and tried again at the next scan. */
public final class WatchedFolder {

    private static final int MAX_DEPTH = 4;

    private final Path root;
    private final @Nullable String campaign;
    private final Consumer<LogRecord> server;
    private final Consumer<String> messages;
    private final Map<Path, FollowedLog> followed = new HashMap<>();
    private final Map<Path, Object> sent = new HashMap<>();
    private final Map<Path, String> lastMessages = new HashMap<>();
    private FolderSettings settings;

    /** Throws if the folder or its settings cannot be read. {@code server} throws unless it has stored the record. */
    public WatchedFolder(Path root, @Nullable String campaign, Consumer<LogRecord> server, Consumer<String> messages) {
        this.root = root;
        this.campaign = campaign;
        this.server = server;
        this.messages = messages;
        if (!Files.isDirectory(root)) {
            throw new BadInputException(root.toString(), "there is no such folder");
        }
        try {
            settings = FolderSettings.read(root, campaign);
        } catch (IOException e) {
            throw new BadInputException(FolderSettings.FILE, "it cannot be read: " + e);
        }
    }

    public void scan() {
        try {
            Map<String, List<Path>> logs = logs();
            FolderSettings now = FolderSettings.read(root, campaign);
            // An editor or a share can hide the file for a moment, and loads would then pass for stresses.
            if (now.changed().isEmpty() && !settings.changed().isEmpty()) {
                throw new BadInputException(FolderSettings.FILE, "has gone");
            }
            if (!now.equals(settings)) {
                settings = now;
                followed.clear();
            }
            followed.keySet()
                    .retainAll(logs.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
            logs.forEach(this::scan);
            lastMessages.remove(root);
        } catch (IOException | BadInputException e) {
            report(root, "nothing is sent until this is mended: " + e.getMessage());
        } catch (UnavailableException e) {
            report(root, e.getMessage() + " Nothing is lost, and it is tried again.");
        }
    }

    /** Of a test's files the first that is a log counts, and its trends come before its tracking. */
    private void scan(String specimen, List<Path> files) {
        for (Path file : files) {
            FollowedLog log = followed.computeIfAbsent(file, same -> new FollowedLog(file, specimen, settings));
            try {
                log.scan().ifPresent(reading -> send(file, log.record(reading), reading));
                return;
            } catch (BadInputException e) {
                report(file, requireNonNull(e.getMessage()));
            } catch (IOException e) {
                report(file, "cannot be read now, and is tried again: " + e);
                return;
            }
        }
    }

    private void send(Path file, LogRecord record, Reading reading) {
        Object news = requireNonNullElse(record.id(), record);
        if (!news.equals(sent.get(file))) {
            server.accept(record);
            sent.put(file, news);
            Result result = requireNonNull(record.result());
            report(
                    file,
                    result.finished()
                            ? String.join(" ", reading.account().notes()) + " "
                                    + String.join(" ", reading.account().warnings())
                            : "is running.");
        }
    }

    private Map<String, List<Path>> logs() throws IOException {
        Map<String, List<Path>> logs = new TreeMap<>();
        Files.walkFileTree(root.toRealPath(), Set.of(), MAX_DEPTH, new SimpleFileVisitor<>() {
            private final Path real = root.toRealPath();

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()
                        && file.getFileName().toString().matches("(?i)[^.~].*\\.(csv|dat|txt)")) {
                    logs.computeIfAbsent(
                                    RigResult.nameOf(
                                            real.relativize(file).toString().replace('\\', '/')),
                                    name -> new ArrayList<>())
                            .add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
                report(file, "cannot be read now, and is tried again: " + cause);
                return FileVisitResult.CONTINUE;
            }
        });
        logs.values()
                .forEach(files -> files.sort(
                        Comparator.comparing((Path file) -> !file.toString().contains(".trends."))
                                .thenComparing(Comparator.naturalOrder())));
        return logs;
    }

    private void report(Path file, String text) {
        if (!text.equals(lastMessages.put(file, text))) {
            messages.accept(file + ": " + text.strip());
        }
    }
}
