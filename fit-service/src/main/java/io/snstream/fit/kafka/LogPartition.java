package io.snstream.fit.kafka;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.snstream.edge.kafka.LogPartitioning;
import io.snstream.fit.lane.Lanes;
import io.snstream.fit.lane.LiveCampaign;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The campaigns of one partition of the log. Its owner keeps it to one thread at a time. */
final class LogPartition {
    private static final Logger LOG = Logger.getLogger(LogPartition.class);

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

    /** What the record held, if it was taken in. */
    Optional<LogRecord> apply(ConsumerRecord<String, byte[]> record) {
        // The consumer goes on from its committed offset, and so brings records that the replay has had.
        if (record.offset() < next) {
            return Optional.empty();
        }
        next = record.offset() + 1;
        try {
            LogRecord read = Json.read(requireNonNullElse(record.value(), new byte[0]), LogRecord.class);
            if (partitioning.of(read.campaign()) == record.partition()) {
                touch(read.campaign()).apply(read, record.offset());
                return Optional.of(read);
            }
            refuse(record, "campaign " + read.campaign() + " belongs in another partition");
        } catch (UncheckedIOException e) {
            refuse(record, e.getMessage());
            String key = requireNonNullElse(record.key(), "");
            String campaign = key.substring(0, Math.max(0, key.indexOf('/')));
            if (LogRecord.isCampaign(campaign) && partitioning.of(campaign) == record.partition()) {
                touch(campaign).skip(record.offset());
            }
        }
        return Optional.empty();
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

    private void refuse(ConsumerRecord<String, byte[]> record, @Nullable String cause) {
        unreadable.increment();
        LOG.errorf("Offset %d of %s-%d was skipped: %s", record.offset(), record.topic(), record.partition(), cause);
    }
}
