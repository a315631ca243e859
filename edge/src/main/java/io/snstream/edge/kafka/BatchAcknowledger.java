package io.snstream.edge.kafka;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * Lets a channel handle its next batches while the broker is storing what came of the last. Otherwise the connector
 * queues small polls, and each of them takes a whole round trip to the broker. One batch at a time may be passed in.
 */
public final class BatchAcknowledger {
    /** Bounds the memory of the batches that are not yet stored. The last one may take them beyond it. */
    static final int MAX_UNSTORED_BYTES = 4 << 20;

    /** Roughly what a record's headers, copies and futures take besides its value. */
    private static final int BYTES_PER_RECORD = 2000;

    private final AtomicLong unstoredBytes = new AtomicLong();

    /** Stays failed after a failure, so that no later offset is committed. */
    private volatile CompletableFuture<Void> allStored = CompletableFuture.completedFuture(null);

    /**
     * Acknowledges a batch once it and all before it are stored. A failure stops the channel.
     *
     * @return the stage for a channel's method to return, which completes when it may take the next batch
     */
    public CompletionStage<Void> acknowledgeAfter(
            CompletableFuture<?> stored, Message<ConsumerRecords<String, byte[]>> batch) {
        long bytes = bytes(batch.getPayload());
        boolean full = unstoredBytes.addAndGet(bytes) >= MAX_UNSTORED_BYTES;
        allStored = CompletableFuture.allOf(allStored, stored);
        CompletionStage<Void> acknowledged = allStored
                .thenRun(() -> unstoredBytes.addAndGet(-bytes))
                .handle((done, failure) -> failure == null ? batch.ack() : batch.nack(failure))
                .thenCompose(Function.identity());
        return full ? acknowledged : CompletableFuture.completedStage(null);
    }

    private static long bytes(ConsumerRecords<String, byte[]> batch) {
        long bytes = 0;
        for (ConsumerRecord<String, byte[]> record : batch) {
            bytes += BYTES_PER_RECORD + (record.value() == null ? 0 : record.value().length);
        }
        return bytes;
    }
}
