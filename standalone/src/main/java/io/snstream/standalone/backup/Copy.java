package io.snstream.standalone.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ExportedLog;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Stamp;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The records of an exported log, by campaign. */
public final class Copy {
    private final Map<String, List<LogRecord>> byCampaign = new LinkedHashMap<>();

    private Copy() {}

    /** Throws at the first line of a wanted campaign that is no sound record. */
    public static Copy read(byte[] lines, String source, Predicate<String> wanted) {
        Copy copy = new Copy();
        int number = 0;
        for (int start = 0, end = 0; start < lines.length; start = ++end) {
            while (end < lines.length && lines[end] != '\n') {
                end++;
            }
            number++;
            byte[] line = Arrays.copyOfRange(lines, start, end);
            if (!new String(line, UTF_8).isBlank()) {
                copy.add(line, source + ", line " + number, wanted);
            }
        }
        return copy;
    }

    public Set<String> campaigns() {
        return byCampaign.keySet();
    }

    public List<LogRecord> of(String campaign) {
        return byCampaign.getOrDefault(campaign, List.of());
    }

    /**
     * The records that would bring the other log up to this one. Throws where a campaign has gone another way there: the
     * later arrival wins, so old results would overrule newer ones.
     */
    public List<LogRecord> missingFrom(Copy other) {
        return campaigns().stream()
                .flatMap(campaign -> missing(campaign, other.of(campaign)).stream())
                .toList();
    }

    private void add(byte[] line, String place, Predicate<String> wanted) {
        JsonNode item;
        try {
            item = Json.read(line, JsonNode.class);
        } catch (UncheckedIOException e) {
            throw new BadInputException(
                    place, "is not a whole line of JSON in UTF-8. Was the file cut off, or saved by an editor?");
        }
        if (wanted.test(item.path("campaign").asText())) {
            LogRecord record = ExportedLog.read(item, place);
            byCampaign
                    .computeIfAbsent(record.campaign(), id -> new ArrayList<>())
                    .add(record);
        }
    }

    private List<LogRecord> missing(String campaign, List<LogRecord> there) {
        Deque<LogRecord> lasting =
                there.stream().filter(record -> !record.passing()).collect(Collectors.toCollection(ArrayDeque::new));
        Map<String, Instant> progress = there.stream()
                .filter(LogRecord::passing)
                .collect(Collectors.toMap(Copy::specimen, Copy::time, (earlier, later) -> later));
        List<LogRecord> missing = new ArrayList<>();
        for (LogRecord record : of(campaign)) {
            if (lasting.isEmpty()) {
                Instant newest = record.passing() ? progress.get(specimen(record)) : null;
                if (newest == null || time(record).isAfter(newest)) {
                    missing.add(record);
                }
            } else if (!record.passing() && !same(record, lasting.remove())) {
                throw new BadInputException(
                        "campaign " + campaign,
                        "has other records on the server than in the file. Nothing was stored. To keep both, change its name in the file");
            }
        }
        return missing;
    }

    private static boolean same(LogRecord one, LogRecord other) {
        return Objects.equals(one.id(), other.id())
                && Objects.equals(one.result(), other.result())
                && Objects.equals(one.settings(), other.settings());
    }

    private static String specimen(LogRecord record) {
        return requireNonNull(record.result()).specimen();
    }

    private static Instant time(LogRecord record) {
        Stamp accepted = record.accepted();
        return accepted == null ? Instant.EPOCH : Instant.parse(accepted.time());
    }
}
