package io.snstream.report.kafka;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.snstream.edge.kafka.LogPartitioning;
import io.snstream.schemas.Topics;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;

/**
 * The campaigns for which this instance raises alerts: those of its partitions of the snapshots. Before it takes one
 * over, on the consumer's polling thread, it reads all that the last owner has published and raised.
 */
@ApplicationScoped
@Identifier(FitsListener.FITS)
public class PartitionOwnership implements KafkaConsumerRebalanceListener {

    private final TopicFollowers followers;
    private final Set<Integer> partitions = ConcurrentHashMap.newKeySet();
    private volatile LogPartitioning partitioning = new LogPartitioning(1);

    PartitionOwnership(TopicFollowers followers) {
        this.followers = followers;
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> gained) {
        if (!gained.isEmpty()) {
            followers.catchUp();
            partitioning =
                    new LogPartitioning(consumer.partitionsFor(Topics.FITS).size());
            gained.forEach(source -> partitions.add(source.partition()));
        }
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> lost) {
        lost.forEach(source -> partitions.remove(source.partition()));
    }

    int partitionOf(String campaign) {
        return partitioning.of(campaign);
    }

    boolean owns(int partition) {
        return partitions.contains(partition);
    }

    boolean owns(String campaign) {
        return owns(partitionOf(campaign));
    }
}
