package io.snstream.standalone.backup;

import static java.util.Objects.requireNonNull;

import io.snstream.ingest.input.BadInputException;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.event.Stamp;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One campaign's records in a file and on a server. Either may have lost older progress to compaction.
 */
record Difference(List<LogRecord> saved, List<LogRecord> there) {
    /** What follows in the file on all that the server has. */
    List<LogRecord> missing() {
        Deque<LogRecord> lasting = lastingThere();
        Map<List<?>, LogRecord> progress = there.stream()
                .filter(LogRecord::passing)
                .collect(Collectors.toMap(Difference::test, record -> record, (earlier, later) -> later));
        Map<List<?>, Integer> places = new HashMap<>();
        IntStream.range(0, saved.size()).forEach(i -> places.put(identity(saved.get(i)), i));
        List<LogRecord> missing = new ArrayList<>();
        for (int i = 0; i < saved.size(); i++) {
            LogRecord record = saved.get(i);
            if (lasting.isEmpty()) {
                LogRecord known = record.passing() ? progress.get(test(record)) : null;
                Integer place = known == null ? null : places.get(identity(known));
                if (known == null || (place == null ? isLater(record, known) : i > place)) {
                    missing.add(record);
                }
            } else if (!record.passing() && !content(record).equals(content(lasting.remove()))) {
                throw new BadInputException(
                        "campaign " + record.campaign(),
                        "has other records on the server than in the file. Nothing was stored. To keep both, change its name in the file");
            }
        }
        return missing;
    }

    /** Without the repeats that two imports at the same time leave. */
    private Deque<LogRecord> lastingThere() {
        Map<List<?>, Long> allowed =
                saved.stream().collect(Collectors.groupingBy(Difference::identity, Collectors.counting()));
        Map<List<?>, Integer> seen = new HashMap<>();
        Deque<LogRecord> lasting = new ArrayDeque<>();
        for (LogRecord record : there) {
            if (!record.passing()
                    && seen.merge(identity(record), 1, Integer::sum) <= allowed.getOrDefault(identity(record), 1L)) {
                lasting.add(record);
            }
        }
        return lasting;
    }

    private static List<?> content(LogRecord record) {
        return Arrays.<@Nullable Object>asList(record.id(), record.result(), record.settings());
    }

    private static List<?> identity(LogRecord record) {
        return List.of(content(record), time(record));
    }

    /** The log keeps the newest progress of each. */
    private static List<?> test(LogRecord progress) {
        Result result = requireNonNull(progress.result());
        return List.of(result.specimen(), result.revision());
    }

    /** Events that came together were accepted at one time. */
    private static boolean isLater(LogRecord progress, LogRecord other) {
        return Comparator.comparing(Difference::time)
                        .thenComparingDouble(
                                record -> requireNonNull(record.result()).cycles())
                        .compare(progress, other)
                > 0;
    }

    private static Instant time(LogRecord record) {
        Stamp accepted = record.accepted();
        return accepted == null ? Instant.EPOCH : Instant.parse(accepted.time());
    }
}
