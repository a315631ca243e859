package io.snstream.edge.kafka;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Reads one topic outside any consumer group. For one thread, but for {@link #stop}. Every read blocks. */
public final class TopicReader implements AutoCloseable {
    /** A poll returns as soon as it has records. This only bounds the wait where the last offsets hold none. */
    private static final Duration REPLAY_POLL = Duration.ofMillis(100);

    private static final Duration FOLLOW_POLL = Duration.ofMinutes(1);

    private final KafkaConsumer<String, byte[]> consumer;
    private final String topic;

    TopicReader(Map<String, Object> clientConfig, String topic) {
        Map<String, Object> config = new HashMap<>(clientConfig);
        config.remove(ConsumerConfig.GROUP_ID_CONFIG);
        config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        config.put(ConsumerConfig.ENABLE_METRICS_PUSH_CONFIG, false);
        consumer = new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
        this.topic = topic;
    }

    /** Reads the last {@code offsets} of every partition. */
    public void readLast(long offsets, Consumer<ConsumerRecord<String, byte[]>> handler) {
        List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                .map(info -> new TopicPartition(topic, info.partition()))
                .toList();
        read(partitions, offsets, handler);
    }

    /** Reads these partitions whole. */
    public void replay(Collection<TopicPartition> partitions, Consumer<ConsumerRecord<String, byte[]>> handler) {
        read(partitions, Long.MAX_VALUE, handler);
    }

    /** Goes on from where the last read ended, until {@link #stop}. */
    public void follow(Consumer<ConsumerRecord<String, byte[]>> handler) {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                consumer.poll(FOLLOW_POLL).forEach(handler);
            }
        } catch (WakeupException stopped) {
            consumer.unsubscribe();
        }
    }

    public void stop() {
        consumer.wakeup();
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    private void read(
            Collection<TopicPartition> partitions, long offsets, Consumer<ConsumerRecord<String, byte[]>> handler) {
        consumer.assign(partitions);
        Map<TopicPartition, Long> starts = consumer.beginningOffsets(partitions);
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        ends.forEach((partition, end) ->
                consumer.seek(partition, Math.max(starts.getOrDefault(partition, 0L), end - offsets)));
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            consumer.poll(REPLAY_POLL).forEach(handler);
        }
    }
}
