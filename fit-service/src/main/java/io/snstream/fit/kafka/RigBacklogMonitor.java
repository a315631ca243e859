package io.snstream.fit.kafka;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.snstream.edge.kafka.BackgroundThreads;
import io.snstream.edge.kafka.Cluster;
import io.snstream.edge.kafka.Offsets;
import io.snstream.schemas.Topics;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.health.Liveness;

/**
 * Tells the scheduler the ingest service's consumer lag on the rigs' topic. The broker is asked only while many records
 * arrive: an idle service costs nothing, and a backlog that no ingest instance is working on holds no refit back.
 */
@Singleton
final class RigBacklogMonitor {
    private static final String INGEST_GROUP = Topics.GROUP_PREFIX + "ingest";
    private static final Duration INTERVAL = Duration.ofMillis(500);
    private static final int MIN_RECORDS_PER_INTERVAL = 50;

    private final LogListener listener;
    private final Cluster cluster;
    private final Counter recordsRead;
    private double readBefore;
    private long backlog;

    RigBacklogMonitor(@Identifier(LogListener.LOG) LogListener listener, Cluster cluster, MeterRegistry meters) {
        this.listener = listener;
        this.cluster = cluster;
        recordsRead = meters.counter(LogListener.RECORDS_READ);
    }

    void start(@Observes StartupEvent event, @Liveness BackgroundThreads background) {
        background.repeat("backlog check", INTERVAL, this::check);
    }

    private void check() throws ExecutionException, InterruptedException {
        double arrived = recordsRead.count() - readBefore;
        readBefore += arrived;
        long lag = arrived < MIN_RECORDS_PER_INTERVAL ? 0 : ingestLag();
        // The listener must not be called, and so created, before the channels have opened.
        if (lag != backlog) {
            backlog = lag;
            listener.setBacklog(lag);
        }
    }

    private long ingestLag() throws ExecutionException, InterruptedException {
        Offsets offsets = new Offsets(cluster.admin());
        Map<TopicPartition, Long> ends = offsets.stableEnds(Topics.RIG_RESULTS);
        return Offsets.lags(offsets.consumed(ends.keySet(), INGEST_GROUP), ends).sum();
    }
}
