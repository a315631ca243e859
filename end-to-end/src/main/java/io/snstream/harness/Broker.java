package io.snstream.harness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Kafka on ports of loopback, as an outside client sees it. */
public record Broker(List<Integer> ports) {
    private static final Duration POLL = Duration.ofMillis(100);

    public Broker(int port) {
        this(List.of(port));
    }

    public int port() {
        return ports.get(0);
    }

    public String address() {
        return ports.stream().map(port -> "127.0.0.1:" + port).collect(Collectors.joining(","));
    }

    public Admin admin() {
        return Admin.create(Map.of(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, address()));
    }

    /** A producer that sends each record at once and retries for ever, as the services' producers do. */
    public KafkaProducer<String, byte[]> producer() {
        return producer(0);
    }

    /** The same, with this {@code linger.ms}. */
    public KafkaProducer<String, byte[]> producer(int lingerMillis) {
        Map<String, Object> config = Map.of(
                ProducerConfig.BOOTSTRAP_SERVERS_CONFIG,
                address(),
                ProducerConfig.LINGER_MS_CONFIG,
                lingerMillis,
                ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
                Integer.MAX_VALUE);
        return new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    }

    /** A consumer at the start of every partition of the topic, outside any group. */
    public KafkaConsumer<String, byte[]> consumer(String topic) {
        Map<String, Object> config = Map.of(
                ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG,
                address(),
                ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                "earliest");
        var consumer = new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
        consumer.assign(consumer.partitionsFor(topic).stream()
                .map(info -> new TopicPartition(topic, info.partition()))
                .toList());
        return consumer;
    }

    /** All that the topic holds now. */
    public List<ConsumerRecord<String, byte[]>> records(String topic) {
        return records(topic, Map.of());
    }

    /** The same, from these offsets on. */
    public List<ConsumerRecord<String, byte[]>> records(String topic, Map<TopicPartition, Long> starts) {
        List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
        try (var consumer = consumer(topic)) {
            starts.forEach(consumer::seek);
            Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                consumer.poll(POLL).forEach(records::add);
            }
        }
        return records;
    }

    /** Returns once the broker has them all. */
    public void send(String topic, String key, List<byte[]> values) throws InterruptedException, ExecutionException {
        try (var producer = producer()) {
            for (Future<RecordMetadata> sent : values.stream()
                    .map(value -> producer.send(new ProducerRecord<>(topic, key, value)))
                    .toList()) {
                sent.get();
            }
        }
    }
}
