package io.snstream.fit.kafka;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.snstream.edge.kafka.Cluster;
import io.snstream.edge.kafka.OversizedReports;
import io.snstream.edge.kafka.TopicReader;
import io.snstream.edge.kafka.TopicWriter;
import io.snstream.fit.schedule.RefitScheduler;
import io.snstream.fit.schedule.ScheduledCampaign;
import io.snstream.fit.schedule.ThreadPools;
import io.snstream.schemas.Software;
import io.snstream.schemas.Topics;
import io.snstream.schemas.report.ReportSerializer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/**
 * Follows the log. A partition that this instance gains is first replayed whole, on the consumer's polling thread;
 * only then are its campaigns refitted and published.
 *
 * <p>Application scope makes it lazy: the connector looks its listener up before the emitter exists.
 */
@ApplicationScoped
@Identifier(LogListener.LOG)
public class LogListener implements KafkaConsumerRebalanceListener {
    static final String LOG = "fit-log";
    static final String FITS = "fit-fits";
    static final String RECORDS_READ = "snstream.fit.records";

    /** The fit cache may take the heap divided by this. */
    private static final int HEAP_SHARE = 6;

    /** The same for the JSON that is kept from one snapshot to the next. */
    private static final int JSON_HEAP_SHARE = 16;

    private final Cluster cluster;
    private final ThreadPools threads = new ThreadPools();
    private final RefitScheduler scheduler;
    private final AcceptTimes acceptTimes = new AcceptTimes();
    private final Counter records;
    private final Counter unreadable;
    private final Map<Integer, LogPartition> partitions = new HashMap<>();

    /** The replayed campaigns whose first snapshot may not be published yet. */
    private final List<ScheduledCampaign> replayed = new ArrayList<>();

    private volatile boolean assigned;

    LogListener(
            @Channel(FITS) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> fits,
            Cluster cluster,
            MeterRegistry meters) {
        this.cluster = cluster;
        var writer = new SnapshotWriter(new TopicWriter(fits), new OversizedReports(Topics.FITS, cluster, meters));
        var serializer = new ReportSerializer(Runtime.getRuntime().maxMemory() / JSON_HEAP_SHARE);
        Counter snapshots = meters.counter("snstream.fit.snapshots");
        scheduler = new RefitScheduler(
                threads,
                report -> writer.write(acceptTimes.record(report, serializer.write(report)))
                        .thenRun(snapshots::increment),
                (model, time) ->
                        meters.timer("snstream.fit.time", "model", model).record(time),
                Runtime.getRuntime().maxMemory() / HEAP_SHARE);
        records = meters.counter(RECORDS_READ);
        unreadable = meters.counter("snstream.fit.unreadable");
        meters.gauge("snstream.fit.campaigns", this, LogListener::campaignCount);
    }

    @Incoming(LOG)
    public synchronized void take(ConsumerRecords<String, byte[]> batch) {
        for (TopicPartition source : batch.partitions()) {
            LogPartition partition = partitions.get(source.partition());
            if (partition != null) {
                batch.records(source)
                        .forEach(record -> partition
                                .apply(record)
                                // Progress is delayed on purpose, so it is not timed.
                                .filter(read -> !read.holdsProgress())
                                .ifPresent(read -> acceptTimes.note(read.campaign(), record)));
                partition.scheduleRefits();
            }
        }
        records.increment(batch.count());
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> gained) {
        if (!gained.isEmpty()) {
            assigned = false;
            Map<Integer, LogPartition> fresh = new HashMap<>();
            gained.forEach(source ->
                    fresh.put(source.partition(), new LogPartition(scheduler, cluster.logPartitioning(), unreadable)));
            try (TopicReader reader = cluster.reader(Topics.CAMPAIGN_LOG)) {
                reader.replay(
                        gained,
                        record -> requireNonNull(fresh.get(record.partition())).apply(record));
            }
            skipComplete(fresh.values());
            adopt(fresh);
        }
        assigned = true;
    }

    @Override
    public synchronized void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> lost) {
        for (TopicPartition source : lost) {
            LogPartition partition = partitions.remove(source.partition());
            if (partition != null) {
                partition.campaigns().forEach(scheduler::close);
            }
        }
    }

    void setBacklog(long events) {
        scheduler.setBacklog(events);
    }

    /** Whether this instance has its partitions, and has published each campaign that it found in them. */
    synchronized boolean caughtUp() {
        replayed.removeIf(scheduler::caughtUp);
        return assigned && replayed.isEmpty();
    }

    synchronized void stop(@Observes ShutdownEvent event) {
        partitions.values().forEach(partition -> partition.campaigns().forEach(scheduler::close));
        threads.close();
    }

    /** A build without a commit id may differ from another of the same version, so it refits every campaign. */
    private void skipComplete(Collection<LogPartition> fresh) {
        if (Software.IDENTIFIED && fresh.stream().anyMatch(LogPartition::hasOlderCampaigns)) {
            CompleteReports reports = new CompleteReports(Software.VERSION);
            try (TopicReader reader = cluster.reader(Topics.REPORTS)) {
                reader.readLast(Long.MAX_VALUE, TopicReader.skippingUnreadable(reports::note));
            }
            fresh.forEach(partition -> partition.skipComplete(reports));
        }
    }

    private synchronized void adopt(Map<Integer, LogPartition> fresh) {
        partitions.putAll(fresh);
        replayed.removeIf(scheduler::caughtUp);
        for (LogPartition partition : fresh.values()) {
            replayed.addAll(partition.campaigns());
            partition.scheduleRefits();
        }
    }

    private synchronized double campaignCount() {
        return partitions.values().stream()
                .mapToInt(partition -> partition.campaigns().size())
                .sum();
    }
}
