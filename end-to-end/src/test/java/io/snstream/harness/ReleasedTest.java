package io.snstream.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.fit.analysis.Analysis;
import io.snstream.fit.campaign.Campaign;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Rejected;
import io.snstream.schemas.report.Alert;
import io.snstream.schemas.report.Report;
import io.snstream.standalone.backup.LogBackup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The two promises: programs keep working, and what was stored opens whole. */
class ReleasedTest {
    private static final Path RELEASED = Child.ROOT.resolve("testdata/released");

    @Test
    void theSchemasTheCommandsAndTheLibraryOnlyGrow() throws IOException {
        SortedSet<String> now = Surface.all();
        Path written = Files.write(Path.of("target/surface.txt"), now);
        List<String> promised = Files.readAllLines(RELEASED.resolve("surface.txt"));

        assertThat(promised)
                .as("what programs rely on, and is gone")
                .filteredOn(fact -> !now.contains(fact))
                .isEmpty();
        assertThat(now)
                .as("what is new. To promise it for good, copy %s to %s", written.toAbsolutePath(), RELEASED)
                .filteredOn(fact -> !promised.contains(fact))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "result | {'properties': {'a': {}, 'b': {}}, 'required': ['a', 'b']} | false",
                "result | {'properties': {'a': {}, 'b': {}, 'c': {}}, 'required': ['a', 'c']} | false",
                "report | {'properties': {'a': {}, 'b': {}}} | false",
                "report | {'properties': {'a': {}}, 'required': ['a']} | false",
                "result | {'properties': {'a': {}, 'b': {}, 'c': {}}, 'required': ['a']} | true"
            })
    void aSchemaKeepsItsFactsOnlyIfItGrows(String name, String later, boolean grows) {
        String first = "{'properties': {'a': {}, 'b': {}}, 'required': ['a']}";

        assertThat(Surface.of(name, Contracts.json(later.replace('\'', '"')))
                        .containsAll(Surface.of(name, Contracts.json(first.replace('\'', '"')))))
                .isEqualTo(grows);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aRecordOfEachReleasedFormatIsReadWithAllItsFields(String file, Class<?> type) throws IOException {
        List<String> lines = Files.readAllLines(RELEASED.resolve(file));

        assertThat(lines).isNotEmpty();
        for (String line : lines) {
            assertHas(Json.tree(Json.read(line.getBytes(UTF_8), type)), Contracts.json(line));
        }
    }

    static Stream<Object[]> samples() {
        return Stream.of(
                new Object[] {"1/log.jsonl", LogRecord.class},
                new Object[] {"1/alerts.jsonl", Alert.class},
                new Object[] {"1/rejected.jsonl", Rejected.class},
                new Object[] {"1/reports.jsonl", Report.class});
    }

    @Test
    void theReleasedLogFoldsToTheResultsThatStoodThen() throws IOException {
        LogBackup log = LogBackup.read(Files.readAllBytes(RELEASED.resolve("1/log.jsonl")), "log", campaign -> true);

        for (String line : Files.readAllLines(RELEASED.resolve("1/reports.jsonl"))) {
            JsonNode then = Contracts.json(line);
            String campaign = then.get("campaign").asText();
            JsonNode now = Json.tree(Analysis.of(Campaign.fold(campaign, log.of(campaign))));

            List.of("settings", "counts", "specimens").forEach(part -> assertHas(now.get(part), then.get(part)));
        }
    }

    private static void assertHas(JsonNode now, JsonNode then) {
        if (then.isObject()) {
            then.forEachEntry((name, value) -> assertHas(now.path(name), value));
        } else if (then.isArray()) {
            assertThat(now).hasSameSizeAs(then);
            IntStream.range(0, then.size()).forEach(i -> assertHas(now.get(i), then.get(i)));
        } else {
            assertThat(now).isEqualTo(then);
        }
    }
}
