package io.snstream.benchmarks.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.harness.Broker;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.awaitility.Awaitility;

/** Sends many events to the rigs' topic, and notes when each final result appears on the reports topic. */
final class LoadRun {
    private static final Duration TIMEOUT = Duration.ofHours(1);

    /** A report begins with these fields, so it need not be parsed, which would take CPU from the pipeline. */
    private static final Pattern HEAD = Pattern.compile("\"version\":(\\d+),\"complete\":(true)?");

    private static final int HEAD_BYTES = 300;
    private static final int KAFKAS_DEFAULT_LINGER = 5;
    private static final Duration QUIET_PERIOD = Duration.ofSeconds(2);

    private final Broker broker;
    private final String prefix;
    private final Map<String, List<Sent>> sent = new ConcurrentHashMap<>();
    private final Map<String, List<Received>> receivedByCampaign = new ConcurrentHashMap<>();
    private final Map<TopicPartition, Long> logStarts;
    private volatile long lastNewVersion;
    private long start;
    private boolean complete;

    /** The prefix of the topics: none for snstream's own. */
    LoadRun(Broker broker, String prefix) {
        this.broker = broker;
        this.prefix = prefix;
        try (var log = broker.consumer(prefix + Topics.CAMPAIGN_LOG)) {
            logStarts = log.endOffsets(log.assignment());
        }
    }

    /** Makes it wait for the slow models too. */
    LoadRun untilComplete() {
        complete = true;
        return this;
    }

    /** Sends as fast as the broker takes them. */
    LoadRun send(Stream<ObjectNode> events) throws InterruptedException {
        return send(events, Double.POSITIVE_INFINITY);
    }

    /** Sends so many events a second, and returns once all results have appeared. */
    LoadRun send(Stream<ObjectNode> events, double rate) throws InterruptedException {
        List<SerializedEvent> ready = events.map(event -> new SerializedEvent(
                        event.get("campaign").asText().intern(),
                        !event.get("outcome").asText().equals("running"),
                        Json.write(event)))
                .toList();
        try (var producer = broker.producer(KAFKAS_DEFAULT_LINGER);
                var consumer = broker.consumer(prefix + Topics.REPORTS)) {
            consumer.endOffsets(consumer.assignment()).forEach(consumer::seek);
            AtomicBoolean reading = new AtomicBoolean(true);
            Thread reader = new Thread(() -> read(consumer, reading));
            reader.start();
            try {
                pace(producer, ready, rate);
                awaitEnd();
            } finally {
                reading.set(false);
                reader.join();
            }
        }
        return this;
    }

    /** The time until the last final result had appeared. */
    double seconds() {
        return (deliveries().mapToLong(Delivery::at).max().orElseThrow() - start) / 1e9;
    }

    /** The time until the last report. */
    double secondsToComplete() {
        return (receivedByCampaign.values().stream()
                                .mapToLong(all -> last(all).at)
                                .max()
                                .orElseThrow()
                        - start)
                / 1e9;
    }

    /** The delay of each final result, in milliseconds. */
    List<Double> delays() {
        return deliveries().map(one -> (one.at - one.sent) / 1e6).toList();
    }

    int largestRecord() {
        return receivedByCampaign.values().stream()
                .flatMap(List::stream)
                .mapToInt(Received::bytes)
                .max()
                .orElseThrow();
    }

    /** The futures are ignored: a lost record shows as a report that never arrives. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void pace(KafkaProducer<String, byte[]> producer, List<SerializedEvent> ready, double rate) {
        Map<String, Integer> counts = new HashMap<>();
        producer.partitionsFor(prefix + Topics.RIG_RESULTS);
        Runnable counted = ProgressLog.counter(ready.size());
        start = System.nanoTime();
        for (int i = 0; i < ready.size(); i++) {
            SerializedEvent event = ready.get(i);
            long due = start + (long) (1e9 * i / rate);
            LockSupport.parkNanos(due - System.nanoTime());
            int count = counts.merge(event.campaign, 1, Integer::sum);
            if (event.finished) {
                sent.computeIfAbsent(event.campaign, id -> new ArrayList<>()).add(new Sent(System.nanoTime(), count));
            }
            producer.send(new ProducerRecord<>(prefix + Topics.RIG_RESULTS, event.campaign, event.json));
            counted.run();
        }
        producer.flush();
    }

    private void read(KafkaConsumer<String, byte[]> consumer, AtomicBoolean reading) {
        while (reading.get()) {
            var records = consumer.poll(Duration.ofMillis(100));
            long now = System.nanoTime();
            for (var record : records) {
                List<Received> seen = receivedByCampaign.computeIfAbsent(
                        record.key(), id -> Collections.synchronizedList(new ArrayList<>()));
                byte[] value = record.value();
                Matcher head = HEAD.matcher(prefix.isEmpty() ? new String(value, 0, HEAD_BYTES, UTF_8) : "");
                Received received = head.find()
                        ? new Received(now, Long.parseLong(head.group(1)), head.group(2) != null, value.length)
                        : new Received(now, seen.size() + 1, true, value.length);
                if (sent.containsKey(record.key()) && (seen.isEmpty() || received.version > last(seen).version)) {
                    lastNewVersion = now;
                }
                seen.add(received);
            }
        }
    }

    /** The log is read only once no new versions arrive, so that reading it does not slow the pipeline. */
    private void awaitEnd() {
        var waiting = Awaitility.await().atMost(TIMEOUT).pollInterval(Duration.ofSeconds(1));
        waiting.until(() -> allArrived()
                && (!prefix.isEmpty()
                        || (System.nanoTime() - lastNewVersion > QUIET_PERIOD.toNanos()
                                && findInLog()
                                && allArrived())));
    }

    private boolean allArrived() {
        return sent.entrySet().stream().allMatch(campaign -> {
            List<Received> seen = receivedByCampaign.get(campaign.getKey());
            return seen != null
                    && !seen.isEmpty()
                    && (last(seen).complete || !complete)
                    && last(seen).version >= last(campaign.getValue()).version;
        });
    }

    /** Gives each result the version that first holds it. Returns false if the log does not have them all yet. */
    private boolean findInLog() {
        Map<String, List<Long>> versions = new HashMap<>();
        for (var record : broker.records(Topics.CAMPAIGN_LOG, logStarts)) {
            String campaign = record.key().substring(0, record.key().indexOf('/'));
            if (!record.key().startsWith(campaign + "/running/")) {
                versions.computeIfAbsent(campaign, id -> new ArrayList<>()).add(record.offset() + 1);
            }
        }
        if (sent.entrySet().stream()
                .anyMatch(one -> versions.getOrDefault(one.getKey(), List.of()).size()
                        < one.getValue().size())) {
            return false;
        }
        sent.replaceAll((campaign, all) -> IntStream.range(0, all.size())
                .mapToObj(i -> new Sent(
                        all.get(i).at, requireNonNull(versions.get(campaign)).get(i)))
                .toList());
        return true;
    }

    private Stream<Delivery> deliveries() {
        return sent.entrySet().stream().flatMap(campaign -> {
            List<Received> seen = requireNonNull(receivedByCampaign.get(campaign.getKey()));
            List<Delivery> deliveries = new ArrayList<>();
            int next = 0;
            for (Sent result : campaign.getValue()) {
                while (seen.get(next).version < result.version) {
                    next++;
                }
                deliveries.add(new Delivery(result.at, seen.get(next).at));
            }
            return deliveries.stream();
        });
    }

    private static <T> T last(List<T> all) {
        return all.get(all.size() - 1);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record SerializedEvent(String campaign, boolean finished, byte[] json) {}

    /** A result has appeared once this version is received. The empty hops' version is their count of records. */
    private record Sent(long at, long version) {}

    private record Received(long at, long version, boolean complete, int bytes) {}

    private record Delivery(long sent, long at) {}
}
