package io.snstream.ingest.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.ingest.reading.Reading;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.Fault;
import io.snstream.schemas.event.LogRecord;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tables of table-kinds.txt, which explains its own lines. */
class TableKindsTest {

    private static final String THREE = "400 81200 failure, 350 265300 failure, 300 905400 failure, 260 6310000 ";

    static List<String> lines() throws IOException {
        try (InputStream in = TableKindsTest.class.getResourceAsStream("/table-kinds.txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.contains("¦"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("lines")
    void aTableIsReadRightUnaidedOrByTheSuggestedOption(String line) {
        String[] parts = line.split("¦", -1);
        Reading reading = read(parts[0].replace('\\', '\n').getBytes(UTF_8), parts[1]);
        String[] expected = parts[2].split(" (?=\\w+=)");

        assertThat(Readings.brief(reading))
                .as(line)
                .isEqualTo(expected[0].replaceFirst("^R$", THREE + "runout").replaceFirst("^F$", THREE + "failure"));
        for (int i = 1; i < expected.length; i++) {
            String[] pair = expected[i].split("=");
            List<String> values = reading.records().stream()
                    .map(record -> field(record, pair[0]))
                    .toList();
            assertThat(String.join(
                            ",",
                            pair[1].contains(",")
                                    ? values
                                    : values.stream().distinct().toList()))
                    .as(line)
                    .isEqualTo(pair[1].replace('_', ' '));
        }
    }

    private static Reading read(byte[] file, String how) {
        String[] step = how.split(": ", 2);
        if (step.length == 1) {
            return Readings.read(file, how.isEmpty() ? new String[0] : how.split("&"));
        }
        String[] text = step[1].split("; choice ");
        List<Choice> choices;
        if (step[0].equals("refused")) {
            Fault fault = Readings.refusal(file);
            assertThat(fault.message()).as(new String(file, UTF_8)).contains(text[0]);
            choices = fault.choices();
        } else {
            Reading first = Readings.read(file);
            assertThat(String.join(" ", first.account().warnings()))
                    .as(new String(file, UTF_8))
                    .contains(text[0]);
            choices = first.account().choices();
        }
        return Readings.read(file, Readings.taken(choices.get(text.length > 1 ? Integer.parseInt(text[1]) - 1 : 0)));
    }

    private static String field(LogRecord record, String name) {
        JsonNode value = Json.tree(record.result()).path(name);
        return name.equals("campaign") ? record.campaign() : value.asText("null");
    }
}
