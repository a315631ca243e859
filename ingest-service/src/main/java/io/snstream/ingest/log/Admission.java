package io.snstream.ingest.log;

import io.quarkus.runtime.StartupEvent;
import io.snstream.edge.kafka.Background;
import io.snstream.edge.kafka.Cluster;
import io.snstream.edge.kafka.TopicReader;
import io.snstream.ingest.input.Census;
import io.snstream.schemas.Topics;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.Liveness;

/** Keeps the census. Start-up waits until it has the whole log; then it follows what other instances append. */
@Singleton
final class Admission {
    /** This instance counts its own records at once, so following can leave the cores to the fits. */
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final Census census;

    Admission(@ConfigProperty(name = "snstream.most-campaigns") int mostCampaigns) {
        census = new Census(mostCampaigns);
    }

    @Produces
    @Singleton
    Census census() {
        return census;
    }

    void start(
            @Observes @Priority(Cluster.STARTUP_PRIORITY + 1) StartupEvent event,
            @ConfigProperty(name = "snstream.sole-instance") boolean sole,
            Cluster cluster,
            @Liveness Background background) {
        Consumer<ConsumerRecord<String, byte[]>> count = stored -> Optional.ofNullable(
                        cluster.logPartitioning().read(stored).record())
                .ifPresent(census::note);
        TopicReader reader = cluster.reader(Topics.CAMPAIGN_LOG);
        reader.readLast(Long.MAX_VALUE, count);
        if (sole) {
            reader.close();
        } else {
            background.follow(reader, PAUSE, count);
        }
    }
}
