package io.snstream.benchmarks.pipeline;

import static java.util.Objects.requireNonNull;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.harness.Broker;
import io.snstream.harness.Child;
import io.snstream.harness.Http;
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
import org.jspecify.annotations.Nullable;

/**
 * The peer of the pipeline: the same three hops on the same broker, over topics that copy the real ones' partitions and
 * settings, with handlers that only pass each record on.
 */
final class EmptyHops implements AutoCloseable {
    private static final List<String> TOPICS =
            List.of(Topics.RIG_RESULTS, Topics.CAMPAIGN_LOG, Topics.FITS, Topics.REPORTS);

    private final Broker broker;
    private final String prefix;
    private @Nullable Child services;
    private volatile boolean open = true;

    private EmptyHops(Broker broker, String prefix) throws InterruptedException, ExecutionException {
        this.broker = broker;
        this.prefix = prefix;
        try (Admin admin = broker.admin()) {
            for (String topic : TOPICS) {
                admin.createTopics(List.of(copy(admin, topic))).all().get();
            }
        }
    }

    /** The module empty-services: Quarkus and SmallRye with the real services' settings, in a process of their own. */
    static EmptyHops handlers(Broker broker) throws InterruptedException, ExecutionException {
        ProgressLog.step("Starting the empty handlers");
        EmptyHops hops = new EmptyHops(broker, "empty.");
        Http http = new Http(Child.freePort());
        hops.services = Child.start(
                Map.of("KAFKA_BOOTSTRAP_SERVERS", broker.address(), "QUARKUS_HTTP_PORT", Integer.toString(http.port())),
                List.of(
                        "java",
                        "-XX:+UseSerialGC",
                        "-Xmn96m",
                        "-jar",
                        Child.ROOT
                                .resolve("empty-services/target/quarkus-app/quarkus-run.jar")
                                .toString()));
        hops.services.await(() -> http.answers("/q/health/ready"));
        return hops;
    }

    /** Bare Kafka clients, with no framework, consumer group or commit: the least that three hops can take. */
    static EmptyHops bareClients(Broker broker) throws InterruptedException, ExecutionException {
        EmptyHops hops = new EmptyHops(broker, "bare.");
        for (int hop = 1; hop < TOPICS.size(); hop++) {
            String from = hops.prefix + TOPICS.get(hop - 1);
            String to = hops.prefix + TOPICS.get(hop);
            Thread relay = new Thread(() -> hops.relay(from, to));
            relay.setDaemon(true);
            relay.start();
        }
        return hops;
    }

    LoadRun loadRun() {
        return new LoadRun(broker, prefix);
    }

    TimedRoute route() {
        return new TimedRoute(broker, prefix + Topics.RIG_RESULTS, prefix + Topics.REPORTS);
    }

    @Override
    public void close() {
        open = false;
        if (services != null) {
            services.close();
        }
    }

    /** The futures are ignored: a lost record shows as a report that never arrives. */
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

    private NewTopic copy(Admin admin, String topic) throws InterruptedException, ExecutionException {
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
        return new NewTopic(prefix + topic, partitions, (short) 1).configs(settings);
    }
}
