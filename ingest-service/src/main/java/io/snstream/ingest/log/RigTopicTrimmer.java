package io.snstream.ingest.log;

import io.quarkus.runtime.StartupEvent;
import io.snstream.edge.kafka.BackgroundThreads;
import io.snstream.edge.kafka.Cluster;
import io.snstream.edge.kafka.Offsets;
import io.snstream.schemas.Topics;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.Liveness;

/** Deletes the rigs' older events once the log has them. Progress would otherwise fill the disk for 90 days. */
@Singleton
final class RigTopicTrimmer {
    private static final Duration INTERVAL = Duration.ofSeconds(30);

    void start(
            @Observes StartupEvent event,
            @ConfigProperty(name = "snstream.rig-events-kept") long kept,
            @ConfigProperty(name = "mp.messaging.incoming." + RigListener.RIG_RESULTS + ".group.id") String group,
            Cluster cluster,
            @Liveness BackgroundThreads background) {
        background.repeat("trimming of the rigs' topic", INTERVAL, () -> {
            Map<TopicPartition, RecordsToDelete> old = new HashMap<>();
            new Offsets(cluster.admin()).committed(group).forEach((partition, offset) -> {
                if (partition.topic().equals(Topics.RIG_RESULTS) && offset > kept) {
                    old.put(partition, RecordsToDelete.beforeOffset(offset - kept));
                }
            });
            if (!old.isEmpty()) {
                cluster.admin().deleteRecords(old).all().get();
            }
        });
    }
}
