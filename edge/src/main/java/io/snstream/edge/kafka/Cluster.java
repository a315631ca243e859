package io.snstream.edge.kafka;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.snstream.schemas.Topics;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The Kafka cluster. At start-up, before any channel opens, it creates the missing topics and checks the log. */
@Singleton
public final class Cluster {
    /** Start-up observers that need the topics come after this; the messaging channels open at 1000. */
    public static final int STARTUP_PRIORITY = 200;

    private static final int MOST_REPLICAS = 3;
    private static final int PROPAGATION_TRIES = 100;
    private static final Duration PROPAGATION_PAUSE = Duration.ofMillis(100);

    private final Map<String, Object> clientConfig;
    private final int partitions;
    private final Duration patience;
    private volatile int logPartitions;

    Cluster(
            @Identifier("default-kafka-broker") Map<String, Object> clientConfig,
            @ConfigProperty(name = "snstream.partitions") int partitions,
            @ConfigProperty(name = "snstream.broker-wait") Duration patience) {
        this.clientConfig = clientConfig;
        this.partitions = partitions;
        this.patience = patience;
    }

    void prepare(@Observes @Priority(STARTUP_PRIORITY) StartupEvent event) throws InterruptedException {
        try (Admin admin = admin()) {
            createMissingTopics(admin);
            checkLog(admin);
        } catch (ExecutionException | KafkaException e) {
            throw new UnfitClusterException("Kafka at " + clientConfig.get(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG)
                    + " cannot be used: " + requireNonNullElse(e.getCause(), e).getMessage());
        }
        checkPartitioning();
    }

    public LogPartitioning logPartitioning() {
        return new LogPartitioning(logPartitions);
    }

    /** The caller closes it. */
    public Admin admin() {
        Map<String, Object> config = new HashMap<>(clientConfig);
        config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) patience.toMillis());
        config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) patience.toMillis());
        return Admin.create(config);
    }

    public TopicReader reader(String topic) {
        return new TopicReader(clientConfig, topic);
    }

    private void createMissingTopics(Admin admin) throws ExecutionException, InterruptedException {
        short replication = (short)
                Math.min(MOST_REPLICAS, admin.describeCluster().nodes().get().size());
        Set<String> existing = admin.listTopics().names().get();
        List<NewTopic> missing = TopicPlan.topics(partitions, replication).stream()
                .filter(topic -> !existing.contains(topic.name()))
                .toList();
        for (KafkaFuture<Void> creation : admin.createTopics(missing).values().values()) {
            try {
                creation.get();
            } catch (ExecutionException e) {
                // Another service may be starting at the same moment.
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
    }

    /** A new topic takes a moment to reach every broker. */
    private void checkLog(Admin admin) throws ExecutionException, InterruptedException {
        var log = new ConfigResource(ConfigResource.Type.TOPIC, Topics.CAMPAIGN_LOG);
        for (int attempt = 1; ; attempt++) {
            try {
                requireCompacted(requireNonNull(
                        admin.describeConfigs(List.of(log)).all().get().get(log)));
                var described = admin.describeTopics(List.of(log.name()))
                        .allTopicNames()
                        .get();
                logPartitions =
                        requireNonNull(described.get(log.name())).partitions().size();
                return;
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof UnknownTopicOrPartitionException) || attempt == PROPAGATION_TRIES) {
                    throw e;
                }
                Thread.sleep(PROPAGATION_PAUSE.toMillis());
            }
        }
    }

    private static void requireCompacted(Config config) {
        String policy = config.get(TopicConfig.CLEANUP_POLICY_CONFIG).value();
        if (!TopicConfig.CLEANUP_POLICY_COMPACT.equals(policy)) {
            throw new UnfitClusterException(Topics.CAMPAIGN_LOG + " has cleanup.policy=" + policy
                    + ", under which results expire. Set cleanup.policy=compact on it.");
        }
    }

    private void checkPartitioning() {
        try (TopicReader reader = reader(Topics.CAMPAIGN_LOG)) {
            reader.readLast(1, logPartitioning()::check);
        }
    }
}
