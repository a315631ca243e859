package io.snstream.benchmarks.pipeline;

import static java.util.Objects.requireNonNull;

import io.snstream.harness.Broker;
import io.snstream.schemas.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;

/**
 * The peer of the pipeline: the same three hops on the same broker, over topics that copy the real ones' partitions and
 * settings, with bare Kafka clients that only pass each record on.
 */
final class EmptyHops implements AutoCloseable {
    private static final List<String> TOPICS =
            List.of(Topics.RIG_RESULTS, Topics.CAMPAIGN_LOG, Topics.FITS, Topics.REPORTS);
    private static final String PREFIX = "empty.";

    private final Broker broker;
    private volatile boolean open = true;

    EmptyHops(Broker broker) throws InterruptedException, ExecutionException {
        this.broker = broker;
        try (Admin admin = broker.admin()) {
            for (String topic : TOPICS) {
                admin.createTopics(List.of(copy(admin, topic))).all().get();
            }
        }
        for (int hop = 1; hop < TOPICS.size(); hop++) {
            String from = PREFIX + TOPICS.get(hop - 1);
            String to = PREFIX + TOPICS.get(hop);
            Thread relay = new Thread(() -> relay(from, to));
            relay.setDaemon(true);
            relay.start();
        }
    }

    Route route() {
        return new Route(broker, PREFIX + Topics.RIG_RESULTS, PREFIX + Topics.REPORTS);
    }

    @Override
    public void close() {
        open = false;
    }

    /** A lost record shows as a missing answer. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void relay(String from, String to) {
        try (var consumer = broker.consumer(from);
                var producer = broker.producer()) {
            while (open) {
                consumer.poll(Duration.ofMillis(100))
                        .forEach(record -> producer.send(new ProducerRecord<>(to, record.key(), record.value())));
            }
        }
    }

    private static NewTopic copy(Admin admin, String topic) throws InterruptedException, ExecutionException {
        var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        Map<String, String> settings =
                requireNonNull(admin.describeConfigs(List.of(resource))
                                .all()
                                .get()
                                .get(resource))
                        .entries()
                        .stream()
                        .filter(entry -> entry.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG)
                        .collect(Collectors.toMap(ConfigEntry::name, ConfigEntry::value));
        int partitions = requireNonNull(admin.describeTopics(List.of(topic))
                        .allTopicNames()
                        .get()
                        .get(topic))
                .partitions()
                .size();
        return new NewTopic(PREFIX + topic, partitions, (short) 1).configs(settings);
    }
}
