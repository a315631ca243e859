package io.snstream.report.store;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.event.Rejected;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** The newest refused events. Older ones are still in their topic. Thread-safe. */
public final class RejectedEvents {
    public static final int MAX_EVENTS = 1000;

    /** Bounds the memory: one event may keep 100 kB of its bytes, as text and as Base64. */
    private static final long MAX_CHARACTERS = 8_000_000;

    /** An event that was refused twice, after a redelivery, is equal under this order and is listed once. */
    private final TreeSet<Rejected> events =
            new TreeSet<>(Comparator.comparing((Rejected event) -> Instant.parse(event.time()))
                    .thenComparingInt(Rejected::partition)
                    .thenComparingLong(Rejected::offset));

    private long characters;

    public synchronized void add(Rejected event) {
        if (events.add(event)) {
            characters += size(event);
        }
        while (events.size() > MAX_EVENTS || characters > MAX_CHARACTERS) {
            characters -= size(requireNonNull(events.pollFirst()));
        }
    }

    public synchronized List<Rejected> newestFirst() {
        return List.copyOf(events.descendingSet());
    }

    private static int size(Rejected event) {
        return event.payloadBase64().length();
    }
}
