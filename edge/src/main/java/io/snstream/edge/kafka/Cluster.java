package io.snstream.edge.kafka;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.snstream.schemas.Topics;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.jspecify.annotations.Nullable;

/** The Kafka cluster. At start-up, before any channel opens, it creates the missing topics and checks the log. */
@Singleton
public final class Cluster {
    /** Start-up observers that need the topics come after this; the messaging channels open at 1000. */
    public static final int STARTUP_PRIORITY = 200;

    private static final int MOST_REPLICAS = 3;
    private static final Duration QUICK_ANSWER = Duration.ofMillis(1500);
    private static final int PROPAGATION_TRIES = 100;
    private static final Duration PROPAGATION_PAUSE = Duration.ofMillis(100);

    private final Map<String, Object> clientConfig;
    private final int partitions;
    private final Duration patience;
    private final Optional<Short> replicas;
    private volatile int logPartitions;
    private @Nullable Admin admin;

    Cluster(
            @Identifier("default-kafka-broker") Map<String, Object> clientConfig,
            @ConfigProperty(name = "snstream.partitions") int partitions,
            @ConfigProperty(name = "snstream.replicas") Optional<Short> replicas,
            @ConfigProperty(name = "snstream.broker-wait") Duration patience) {
        this.clientConfig = clientConfig;
        this.partitions = partitions;
        this.replicas = replicas;
        this.patience = patience;
    }

    void prepare(@Observes @Priority(STARTUP_PRIORITY) StartupEvent event) throws InterruptedException {
        try (Admin patient = newAdmin(patience)) {
            createMissingTopics(patient);
            checkLog(patient);
        } catch (ExecutionException | KafkaException e) {
            throw new UnfitClusterException("Kafka at " + clientConfig.get(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG)
                    + " cannot be used: " + cause(e));
        }
        checkPartitioning();
    }

    public LogPartitioning logPartitioning() {
        return new LogPartitioning(logPartitions);
    }

    /** Shared, and closed when the service stops. It soon turns from a broker that hangs to another. */
    public synchronized Admin admin() {
        if (admin == null) {
            admin = newAdmin(QUICK_ANSWER);
        }
        return admin;
    }

    synchronized void stop(@Observes ShutdownEvent event) {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    /** Kafka's complaint about a JAAS text quotes parts of it, and so may quote the password. */
    private static @Nullable String cause(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (Arrays.stream(cause.getStackTrace())
                    .anyMatch(frame -> frame.getClassName().endsWith(".JaasConfig"))) {
                return "KAFKA_SASL_JAAS_CONFIG is malformed. Each value needs double quotes, and the whole a semicolon.";
            }
        }
        return requireNonNullElse(failure.getCause(), failure).getMessage();
    }

    private Admin newAdmin(Duration answer) {
        Map<String, Object> config = new HashMap<>(clientConfig);
        config.put(AdminClientConfig.ENABLE_METRICS_PUSH_CONFIG, false);
        config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int)
                Math.max(answer.toMillis(), patience.toMillis()));
        config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) answer.toMillis());
        config.put(AdminClientConfig.SOCKET_CONNECTION_SETUP_TIMEOUT_MS_CONFIG, QUICK_ANSWER.toMillis());
        return Admin.create(config);
    }

    public TopicReader reader(String topic) {
        return new TopicReader(clientConfig, topic);
    }

    private void createMissingTopics(Admin admin) throws ExecutionException, InterruptedException {
        short replication = replicas.orElse((short)
                Math.min(MOST_REPLICAS, admin.describeCluster().nodes().get().size()));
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
