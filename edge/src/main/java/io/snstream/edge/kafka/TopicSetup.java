package io.snstream.edge.kafka;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Creates the topics that a cluster lacks, and refuses a log that could lose results. */
record TopicSetup(Admin admin) {
    private static final int MAX_REPLICAS = 3;
    private static final int PROPAGATION_TRIES = 100;
    private static final Duration PROPAGATION_PAUSE = Duration.ofMillis(100);

    void createMissing(int partitions, Optional<Short> replicas) throws ExecutionException, InterruptedException {
        short replication = replicas.orElse((short)
                Math.min(MAX_REPLICAS, admin.describeCluster().nodes().get().size()));
        Set<String> existing = admin.listTopics().names().get();
        List<NewTopic> missing = TopicConfigs.topics(partitions, replication).stream()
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

    /** Returns the log's partition count. It retries, since a new topic takes a moment to reach every broker. */
    int checkLog() throws ExecutionException, InterruptedException {
        var log = new ConfigResource(ConfigResource.Type.TOPIC, Topics.CAMPAIGN_LOG);
        for (int attempt = 1; ; attempt++) {
            try {
                requireCompacted(requireNonNull(
                        admin.describeConfigs(List.of(log)).all().get().get(log)));
                var described = admin.describeTopics(List.of(log.name()))
                        .allTopicNames()
                        .get();
                return requireNonNull(described.get(log.name())).partitions().size();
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
            throw new UnusableClusterException(Topics.CAMPAIGN_LOG + " has cleanup.policy=" + policy
                    + ", under which results expire. Set cleanup.policy=compact on it.");
        }
    }
}
