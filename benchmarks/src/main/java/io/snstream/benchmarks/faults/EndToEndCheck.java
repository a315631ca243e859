package io.snstream.benchmarks.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.benchmarks.simulated.Events;
import io.snstream.edge.kafka.LogPartitioning;
import io.snstream.harness.Child;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/** Sends a result through every partition, to show that the whole pipeline works. */
final class EndToEndCheck {
    /** The campaigns' names are chosen so that one falls into each of the six partitions. */
    private static final List<String> CAMPAIGNS = List.copyOf(IntStream.range(0, 100)
            .mapToObj(i -> "marker-" + i)
            .collect(Collectors.toMap(new LogPartitioning(6)::of, name -> name, (first, later) -> first))
            .values());

    private EndToEndCheck() {}

    /** Returns how long the results take from the rigs' topic to the reports topic. */
    static Duration run(Deployment deployment) {
        long start = System.nanoTime();
        String note = "marker " + start;
        Set<String> waiting = new HashSet<>(CAMPAIGNS);
        try (var producer = deployment.broker().producer();
                var consumer = deployment.broker().consumer(Topics.REPORTS)) {
            consumer.endOffsets(consumer.assignment()).forEach(consumer::seek);
            List<Future<RecordMetadata>> sent = CAMPAIGNS.stream()
                    .map(campaign -> producer.send(new ProducerRecord<>(
                            Topics.RIG_RESULTS,
                            campaign,
                            Json.write(
                                    Events.result(campaign, 0, 1, new Random(1)).put("note", note)))))
                    .toList();
            while (!waiting.isEmpty()) {
                if (System.nanoTime() - start > Child.TIMEOUT.toNanos()) {
                    throw new IllegalStateException("no report came for " + waiting + ", after "
                            + sent.stream().filter(Future::isDone).count() + " answers from the broker");
                }
                consumer.poll(Duration.ofMillis(100)).forEach(record -> {
                    if (record.value() != null && new String(record.value(), UTF_8).contains(note)) {
                        waiting.remove(record.key());
                    }
                });
            }
        }
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
