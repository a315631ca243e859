package io.snstream.standalone.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ExportedLog;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The records of an exported log, by campaign. */
public final class LogBackup {
    private final Map<String, List<LogRecord>> byCampaign = new LinkedHashMap<>();

    private LogBackup() {}

    /** Throws at the first wanted line that is not a valid record. */
    public static LogBackup read(byte[] lines, String source, Predicate<JsonNode> wanted) {
        LogBackup backup = new LogBackup();
        int number = 0;
        for (int start = 0, end = 0; start < lines.length; start = ++end) {
            while (end < lines.length && lines[end] != '\n') {
                end++;
            }
            number++;
            byte[] line = Arrays.copyOfRange(lines, start, end);
            if (!new String(line, UTF_8).isBlank()) {
                backup.add(line, source + ", line " + number, wanted);
            }
        }
        return backup;
    }

    public Set<String> campaigns() {
        return byCampaign.keySet();
    }

    public List<LogRecord> of(String campaign) {
        return byCampaign.getOrDefault(campaign, List.of());
    }

    /**
     * The records that the other log lacks. Throws if a campaign has diverged there: the later arrival wins, so old
     * results would overrule newer ones.
     */
    public List<LogRecord> missingFrom(LogBackup other) {
        return campaigns().stream()
                .flatMap(campaign -> new LogDifference(of(campaign), other.of(campaign)).missing().stream())
                .toList();
    }

    private void add(byte[] line, String place, Predicate<JsonNode> wanted) {
        JsonNode item;
        try {
            item = Json.read(line, JsonNode.class);
        } catch (UncheckedIOException e) {
            throw new BadInputException(
                    place, "is not a whole line of JSON in UTF-8. Was the file cut off, or saved by an editor?");
        }
        if (wanted.test(item)) {
            LogRecord record = ExportedLog.read(item, place);
            byCampaign
                    .computeIfAbsent(record.campaign(), id -> new ArrayList<>())
                    .add(record);
        }
    }
}
