package io.snstream.benchmarks.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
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

/** Sends many events from one topic to another, and notes when each final result shows there. */
final class Flood {
    private static final Duration LONGEST = Duration.ofHours(1);

    /** A report begins with these, so that it need not be parsed while the cores are being measured. */
    private static final Pattern HEAD = Pattern.compile("\"version\":(\\d+),\"complete\":(true)?");

    private static final int HEAD_BYTES = 300;
    private static final int KAFKAS_DEFAULT_LINGER = 5;
    private static final Duration REST = Duration.ofSeconds(2);

    private final Broker broker;
    private final String prefix;
    private final Map<String, List<Sent>> sent = new ConcurrentHashMap<>();
    private final Map<String, List<Sign>> signs = new ConcurrentHashMap<>();
    private final Map<TopicPartition, Long> logStarts;
    private volatile long lastRise;
    private long start;
    private boolean whole;

    /** The prefix of the topics: none for snstream's own. */
    Flood(Broker broker, String prefix) {
        this.broker = broker;
        this.prefix = prefix;
        try (var log = broker.consumer(prefix + Topics.CAMPAIGN_LOG)) {
            logStarts = log.endOffsets(log.assignment());
        }
    }

    /** Makes it wait for the slow models too. */
    Flood untilComplete() {
        whole = true;
        return this;
    }

    /** As fast as they are taken. */
    Flood send(Stream<ObjectNode> events) throws InterruptedException {
        return send(events, Double.POSITIVE_INFINITY);
    }

    /** At so many a second. Returns once all have shown. */
    Flood send(Stream<ObjectNode> events, double rate) throws InterruptedException {
        List<Ready> ready = events.map(event -> new Ready(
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

    /** Until the last final result had shown. */
    double seconds() {
        return (shown().mapToLong(Shown::at).max().orElseThrow() - start) / 1e9;
    }

    /** Until the last report. */
    double secondsToComplete() {
        return (signs.values().stream().mapToLong(all -> last(all).at).max().orElseThrow() - start) / 1e9;
    }

    /** Of the final results, in milliseconds. */
    List<Double> delays() {
        return shown().map(one -> (one.at - one.sent) / 1e6).toList();
    }

    int largestRecord() {
        return signs.values().stream()
                .flatMap(List::stream)
                .mapToInt(Sign::bytes)
                .max()
                .orElseThrow();
    }

    /** A lost record shows as a missing answer. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void pace(KafkaProducer<String, byte[]> producer, List<Ready> ready, double rate) {
        Map<String, Integer> counts = new HashMap<>();
        producer.partitionsFor(prefix + Topics.RIG_RESULTS);
        start = System.nanoTime();
        for (int i = 0; i < ready.size(); i++) {
            Ready event = ready.get(i);
            long due = start + (long) (1e9 * i / rate);
            LockSupport.parkNanos(due - System.nanoTime());
            int count = counts.merge(event.campaign, 1, Integer::sum);
            if (event.finished) {
                sent.computeIfAbsent(event.campaign, id -> new ArrayList<>()).add(new Sent(System.nanoTime(), count));
            }
            producer.send(new ProducerRecord<>(prefix + Topics.RIG_RESULTS, event.campaign, event.json));
        }
        producer.flush();
    }

    private void read(KafkaConsumer<String, byte[]> consumer, AtomicBoolean reading) {
        while (reading.get()) {
            var records = consumer.poll(Duration.ofMillis(100));
            long now = System.nanoTime();
            for (var record : records) {
                List<Sign> seen =
                        signs.computeIfAbsent(record.key(), id -> Collections.synchronizedList(new ArrayList<>()));
                byte[] value = record.value();
                Matcher head = HEAD.matcher(prefix.isEmpty() ? new String(value, 0, HEAD_BYTES, UTF_8) : "");
                Sign sign = head.find()
                        ? new Sign(now, Long.parseLong(head.group(1)), head.group(2) != null, value.length)
                        : new Sign(now, seen.size() + 1, true, value.length);
                if (sent.containsKey(record.key()) && (seen.isEmpty() || sign.mark > last(seen).mark)) {
                    lastRise = now;
                }
                seen.add(sign);
            }
        }
    }

    /** The log is read only once the reports have come to rest, so that reading it costs the pipeline nothing. */
    private void awaitEnd() {
        var patiently = Awaitility.await().atMost(LONGEST).pollInterval(Duration.ofSeconds(1));
        patiently.until(() -> isOut()
                && (!prefix.isEmpty() || (System.nanoTime() - lastRise > REST.toNanos() && findInLog() && isOut())));
    }

    private boolean isOut() {
        return sent.entrySet().stream().allMatch(campaign -> {
            List<Sign> seen = signs.get(campaign.getKey());
            return seen != null
                    && !seen.isEmpty()
                    && (last(seen).complete || !whole)
                    && last(seen).mark >= last(campaign.getValue()).mark;
        });
    }

    /** Marks each result by the version that first holds it, if the log has them all. */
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

    private Stream<Shown> shown() {
        return sent.entrySet().stream().flatMap(campaign -> {
            List<Sign> seen = requireNonNull(signs.get(campaign.getKey()));
            List<Shown> shown = new ArrayList<>();
            int next = 0;
            for (Sent result : campaign.getValue()) {
                while (seen.get(next).mark < result.mark) {
                    next++;
                }
                shown.add(new Shown(result.at, seen.get(next).at));
            }
            return shown.stream();
        });
    }

    private static <T> T last(List<T> all) {
        return all.get(all.size() - 1);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Ready(String campaign, boolean finished, byte[] json) {}

    /** A result has shown once a sign has reached its mark: a report's version, or the peer's count of records. */
    private record Sent(long at, long mark) {}

    private record Sign(long at, long mark, boolean complete, int bytes) {}

    private record Shown(long sent, long at) {}
}
