package io.snstream.ingest.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ResultReader;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Rejected;
import io.snstream.schemas.event.Result;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/** One record of the rigs' topic, converted to log records or to a record of the rejected topic. */
record RigEvent(ConsumerRecord<String, byte[]> record) {
    /**
     * How much of a refused event is kept. As text and Base64 together, it stays below Kafka's default limit of 1 MiB.
     */
    private static final int KEPT_BYTES = 100_000;

    /** The results, each final one with an id: a redelivery after a correction must not undo it. */
    List<LogRecord> results() {
        List<LogRecord> results = new ArrayList<>(ResultReader.read(bytes()));
        for (int i = 0; i < results.size(); i++) {
            LogRecord read = results.get(i);
            Result result = requireNonNull(read.result());
            if (read.id() == null && result.finished()) {
                results.set(i, LogRecord.of(read.campaign(), "kafka:" + position() + ":" + i, result));
            }
        }
        return results;
    }

    ProducerRecord<String, byte[]> rejected(BadInputException cause) {
        byte[] bytes = bytes();
        byte[] kept = Arrays.copyOf(bytes, Math.min(bytes.length, KEPT_BYTES));
        String text = new String(kept, UTF_8);
        Rejected rejected = new Rejected(
                Json.SCHEMA_VERSION,
                record.topic(),
                record.partition(),
                record.offset(),
                Instant.ofEpochMilli(record.timestamp()).toString(),
                requireNonNull(cause.getMessage()),
                cause.faults(),
                bytes.length,
                kept.length < bytes.length,
                Arrays.equals(text.getBytes(UTF_8), kept) ? text : null,
                Base64.getEncoder().encodeToString(kept));
        return new ProducerRecord<>(Topics.REJECTED, position(), Json.write(rejected));
    }

    /** The timestamp distinguishes equal offsets of a topic that was deleted and created again. */
    private String position() {
        return record.partition() + ":" + record.offset() + ":" + record.timestamp();
    }

    private byte[] bytes() {
        return requireNonNullElse(record.value(), new byte[0]);
    }
}
