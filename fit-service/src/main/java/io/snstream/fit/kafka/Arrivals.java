package io.snstream.fit.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import io.snstream.schemas.report.Report;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/** When each campaign's oldest unpublished result was accepted, for the report service to time. Safe for several threads. */
final class Arrivals {

    private final Map<String, Arrival> waiting = new ConcurrentHashMap<>();

    void note(String campaign, ConsumerRecord<String, byte[]> record) {
        waiting.putIfAbsent(campaign, new Arrival(record.offset(), record.timestamp()));
    }

    /** The record of a snapshot, with that time in a header if it is the first to hold the result. */
    ProducerRecord<String, byte[]> record(Report snapshot) {
        var record = new ProducerRecord<>(Topics.FITS, snapshot.campaign(), Json.write(snapshot));
        Arrival arrival = waiting.get(snapshot.campaign());
        if (arrival != null && arrival.offset < snapshot.version() && waiting.remove(snapshot.campaign(), arrival)) {
            record.headers()
                    .add(
                            Topics.ACCEPTED_HEADER,
                            Long.toString(arrival.timestamp).getBytes(UTF_8));
        }
        return record;
    }

    private record Arrival(long offset, long timestamp) {}
}
