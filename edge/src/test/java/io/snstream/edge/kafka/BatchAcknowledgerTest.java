package io.snstream.edge.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.Test;

class BatchAcknowledgerTest {
    private static final int HALF = BatchAcknowledger.MAX_UNSTORED_BYTES / 2;

    private final BatchAcknowledger acknowledger = new BatchAcknowledger();
    private final List<CompletableFuture<Void>> writes = new ArrayList<>();
    private final List<String> answers = new ArrayList<>();

    /** Gives the stage after which the channel would take its next batch. */
    private CompletableFuture<Void> take(int bytes) {
        int number = writes.size();
        writes.add(new CompletableFuture<>());
        var record = new ConsumerRecord<>("topic", 0, number, "key", new byte[bytes]);
        var batch = new ConsumerRecords<>(Map.of(new TopicPartition("topic", 0), List.of(record)), Map.of());
        return acknowledger
                .acknowledgeAfter(writes.get(number), Message.of(batch, () -> answer("ack " + number), failure -> {
                    answers.add("nack " + number);
                    return CompletableFuture.failedFuture(failure);
                }))
                .toCompletableFuture();
    }

    private CompletableFuture<Void> answer(String answer) {
        answers.add(answer);
        return CompletableFuture.completedFuture(null);
    }

    @Test
    void theNextBatchIsTakenAtOnceButNoneIsAcknowledgedUntilAllBeforeItAreStored() {
        assertThat(List.of(take(10), take(10), take(10))).allMatch(CompletableFuture::isDone);

        writes.get(1).complete(null);
        assertThat(answers).isEmpty();
        writes.get(0).complete(null);

        assertThat(answers).containsExactlyInAnyOrder("ack 0", "ack 1");
    }

    @Test
    void afterAFailureNothingIsAcknowledgedAgain() {
        take(10);
        take(10);

        writes.get(1).complete(null);
        writes.get(0).completeExceptionally(new IllegalStateException("refused"));
        take(10);
        writes.get(2).complete(null);

        assertThat(answers).containsExactlyInAnyOrder("nack 0", "nack 1", "nack 2");
    }

    @Test
    void theChannelWaitsWhileTooMuchIsNotYetStored() {
        assertThat(take(HALF)).isDone();
        CompletableFuture<Void> next = take(HALF);

        writes.get(0).complete(null);
        assertThat(next).isNotDone();
        writes.get(1).complete(null);

        assertThat(next).isCompleted();
        assertThat(take(HALF)).isDone();
    }
}
