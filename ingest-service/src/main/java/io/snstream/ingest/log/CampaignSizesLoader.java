package io.snstream.ingest.log;

import io.quarkus.runtime.StartupEvent;
import io.snstream.edge.kafka.BackgroundThreads;
import io.snstream.edge.kafka.Cluster;
import io.snstream.edge.kafka.TopicReader;
import io.snstream.ingest.input.CampaignSizes;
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

/** Fills {@link CampaignSizes} from the whole log at start-up, and then follows what other instances append. */
@Singleton
final class CampaignSizesLoader {
    /** This instance counts its own records at once, so it can poll for the others' seldom. */
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    private final CampaignSizes sizes;

    CampaignSizesLoader(@ConfigProperty(name = "snstream.most-campaigns") int maxCampaigns) {
        sizes = new CampaignSizes(maxCampaigns);
    }

    @Produces
    @Singleton
    CampaignSizes sizes() {
        return sizes;
    }

    void start(
            @Observes @Priority(Cluster.STARTUP_PRIORITY + 1) StartupEvent event,
            @ConfigProperty(name = "snstream.sole-instance") boolean singleInstance,
            Cluster cluster,
            @Liveness BackgroundThreads background) {
        Consumer<ConsumerRecord<String, byte[]>> count = stored -> Optional.ofNullable(
                        cluster.logPartitioning().read(stored).record())
                .ifPresent(sizes::note);
        TopicReader reader = cluster.reader(Topics.CAMPAIGN_LOG);
        reader.readLast(Long.MAX_VALUE, count);
        if (singleInstance) {
            reader.close();
        } else {
            background.follow(reader, INTERVAL, count);
        }
    }
}
