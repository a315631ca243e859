package io.snstream.benchmarks.pipeline;

import io.snstream.harness.Broker;
import io.snstream.harness.Child;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/** An input topic and an output topic, between which one message at a time is timed. */
final class TimedRoute implements AutoCloseable {
    private final KafkaProducer<String, byte[]> producer;
    private final KafkaConsumer<String, byte[]> consumer;
    private final String from;

    /** What the last poll brought and nobody has looked at yet, and when it came. */
    private final Deque<ConsumerRecord<String, byte[]>> unread = new ArrayDeque<>();

    private long arrival;

    TimedRoute(Broker broker, String from, String to) {
        producer = broker.producer();
        consumer = broker.consumer(to);
        this.from = from;
    }

    /** The milliseconds from sending the message until a record with its key arrives that is its answer. */
    double time(String key, byte[] message, Predicate<byte[]> isAnswer)
            throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        Future<RecordMetadata> sent = producer.send(new ProducerRecord<>(from, key, message));
        long end = await(key, isAnswer);
        sent.get();
        return (end - start) / 1e6;
    }

    /** The System.nanoTime at which such a record arrived, taken before it was looked into. */
    long await(String key, Predicate<byte[]> wanted) {
        long deadline = System.nanoTime() + Child.TIMEOUT.toNanos();
        while (System.nanoTime() - deadline < 0) {
            ConsumerRecord<String, byte[]> record = unread.poll();
            if (record == null) {
                consumer.poll(Duration.ofSeconds(1)).forEach(unread::add);
                arrival = System.nanoTime();
            } else if (key.equals(record.key()) && wanted.test(record.value())) {
                return arrival;
            }
        }
        throw new IllegalStateException("no answer came for " + key);
    }

    @Override
    public void close() {
        producer.close();
        consumer.close();
    }
}
