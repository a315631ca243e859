package io.snstream.edge.kafka;

import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Writes records through a messaging channel, in the order of the calls. The caller bounds how many are in flight. */
public record TopicWriter(Emitter<ProducerRecord<String, byte[]>> emitter) {
    /** Completes with the record's offset once the broker has acknowledged it. */
    public CompletableFuture<Long> write(ProducerRecord<String, byte[]> record) {
        CompletableFuture<Long> offset = new CompletableFuture<>();
        OutgoingMessageMetadata<RecordMetadata> sent = new OutgoingMessageMetadata<>();
        try {
            emitter.send(Message.of(record)
                    .addMetadata(sent)
                    .withAck(() -> {
                        offset.complete(sent.getResult().offset());
                        return CompletableFuture.completedFuture(null);
                    })
                    .withNack(failure -> {
                        offset.completeExceptionally(failure);
                        return CompletableFuture.completedFuture(null);
                    }));
        } catch (IllegalStateException closed) {
            offset.completeExceptionally(closed);
        }
        return offset;
    }
}
