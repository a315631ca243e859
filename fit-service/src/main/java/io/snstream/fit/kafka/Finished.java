package io.snstream.fit.kafka;

import static java.util.Objects.requireNonNullElse;

import io.snstream.schemas.Json;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** The complete reports that this very software has published. After a replay, their campaigns need no refit. */
final class Finished {
    private final String software;
    private final Map<String, Long> versions = new HashMap<>();

    Finished(String software) {
        this.software = software;
    }

    /** Takes in the records of the reports topic, in their order. */
    void note(ConsumerRecord<String, byte[]> record) {
        versions.remove(record.key());
        Head head = Json.read(requireNonNullElse(record.value(), new byte[0]), Head.class);
        if (head.complete() && software.equals(head.software())) {
            versions.put(record.key(), head.version());
        }
    }

    boolean has(String campaign, long version) {
        return Long.valueOf(version).equals(versions.get(campaign));
    }

    record Head(String software, long version, boolean complete) {}
}
