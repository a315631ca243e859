package io.snstream.fit.kafka;

import io.micrometer.core.instrument.Counter;
import io.snstream.edge.kafka.LogEntry;
import io.snstream.edge.kafka.LogPartitioning;
import io.snstream.edge.kafka.TopicReader;
import io.snstream.fit.lane.Lanes;
import io.snstream.fit.lane.LiveCampaign;
import io.snstream.schemas.event.LogRecord;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** The campaigns of one partition of the log. Its owner keeps it to one thread at a time. */
final class LogPartition {
    /** How many of the newest campaigns a replay always refits. They are likely to get more results. */
    private static final int ALWAYS_REFITTED = 8;

    private final Lanes lanes;
    private final LogPartitioning partitioning;
    private final Counter unreadable;
    private final Map<String, LiveCampaign> campaigns = new HashMap<>();
    private final Set<LiveCampaign> touched = new LinkedHashSet<>();
    private long next;

    LogPartition(Lanes lanes, LogPartitioning partitioning, Counter unreadable) {
        this.lanes = lanes;
        this.partitioning = partitioning;
        this.unreadable = unreadable;
    }

    /** Returns the record's content, unless it is unreadable or was applied before. */
    Optional<LogRecord> apply(ConsumerRecord<String, byte[]> record) {
        // The consumer goes on from its committed offset, and so brings records that the replay has had.
        if (record.offset() < next) {
            return Optional.empty();
        }
        next = record.offset() + 1;
        LogEntry entry = partitioning.read(record);
        LogRecord read = entry.record();
        if (read != null) {
            touch(read.campaign()).apply(read, record.offset());
            return Optional.of(read);
        }
        unreadable.increment();
        TopicReader.logSkipped(record, entry.fault());
        if (entry.campaign() != null) {
            touch(entry.campaign()).skip(record.offset());
        }
        return Optional.empty();
    }

    /** Whether a replay has found more campaigns than are refitted in any case. */
    boolean hasOlderCampaigns() {
        return campaigns.size() > ALWAYS_REFITTED;
    }

    /** After a replay, skips the refit of the older campaigns whose complete reports are published. */
    void skipComplete(CompleteReports reports) {
        campaigns.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> -entry.getValue().version()))
                .skip(ALWAYS_REFITTED)
                .filter(entry -> reports.has(entry.getKey(), entry.getValue().version()))
                .forEach(entry -> entry.getValue().settle());
    }

    /** Refits, once each, the campaigns that have had records since the last call. */
    void refresh() {
        touched.forEach(LiveCampaign::refresh);
        touched.clear();
    }

    Collection<LiveCampaign> campaigns() {
        return campaigns.values();
    }

    private LiveCampaign touch(String id) {
        LiveCampaign campaign = campaigns.computeIfAbsent(id, lanes::open);
        touched.add(campaign);
        return campaign;
    }
}
