package io.snstream.standalone.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import io.snstream.standalone.server.UnavailableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedFolderTest {

    private static final String HEADER =
            "Total Cycles,\"Load(8800 (0,1):Load):Maximum (kN)\",\"Load(8800 (0,1):Load):Minimum (kN)\"\n";

    @TempDir
    Path root;

    private final List<LogRecord> sent = new ArrayList<>();
    private final List<String> lastMessages = new ArrayList<>();
    private boolean down;

    private WatchedFolder folder() {
        return new WatchedFolder(
                root,
                null,
                record -> {
                    if (down) {
                        throw new UnavailableException("Down.");
                    }
                    sent.add(record);
                },
                lastMessages::add);
    }

    private static String rows(int from, int to, double peak) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(i -> i + "," + peak + "," + peak / 10 + "\n")
                .collect(Collectors.joining());
    }

    private void append(String file, String text) throws IOException {
        Files.writeString(root.resolve(file), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private List<String> brief() {
        return sent.stream()
                .map(LogRecord::result)
                .map(one -> one.specimen() + " " + one.stress() + " " + (long) one.cycles() + " "
                        + Json.name(one.outcome()))
                .toList();
    }

    @BeforeEach
    void settle() throws IOException {
        append("snstream.properties", "campaign = c\narea = 20\narea.B = 40\nrunout = 1000\n");
    }

    @Test
    void nothingIsLostOrDoubledByHalfALineAnAbsentServerOrARestart() throws IOException {
        WatchedFolder folder = folder();
        append("A.steps.trends.csv", HEADER + rows(1, 10, 4) + "11,0");
        append("A.steps.tracking.csv", HEADER + rows(1, 20, 9));
        folder.scan();
        folder.scan();
        append("A.steps.trends.csv", "4,0.4\n" + rows(12, 15, 0));
        down = true;
        folder.scan();
        folder.scan();
        down = false;
        folder.scan();
        append("A.steps.trends.csv", rows(16, 30, 0));
        folder.scan();
        folder().scan();

        assertThat(brief()).containsExactly("A 200.0 10 running", "A 200.0 12 failure", "A 200.0 12 failure");
        assertThat(sent.get(2).id()).isNotNull().isEqualTo(sent.get(1).id());
        assertThat(lastMessages).filteredOn(line -> line.contains("Down.")).hasSize(1);
    }

    @Test
    void aRunoutIsSentOnceAReplacedFileIsReadAnewAndOtherFilesHarmNothing() throws IOException {
        WatchedFolder folder = folder();
        append("A-notes.txt", "Some words.\n");
        append("B.csv", HEADER + rows(1, 1005, 4));
        folder.scan();
        append("B.csv", rows(1006, 1100, 4));
        folder.scan();
        Files.writeString(root.resolve("B.csv"), HEADER + rows(1, 7, 8));
        folder.scan();

        assertThat(brief()).containsExactly("B 100.0 1000 runout", "B 200.0 7 running");
        assertThat(lastMessages)
                .filteredOn(line -> line.contains("not a rig's log"))
                .hasSize(1);
    }

    @Test
    void aMistypedSettingIsRefused() throws IOException {
        append("snstream.properties", "area.C = 12,5\n");

        assertThatThrownBy(this::folder).hasMessageContaining("area.C must be a positive number");
    }
}
