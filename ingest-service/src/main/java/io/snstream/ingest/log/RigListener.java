package io.snstream.ingest.log;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.snstream.edge.kafka.BatchAcknowledger;
import io.snstream.edge.kafka.Cluster;
import io.snstream.edge.kafka.MessageLimits;
import io.snstream.edge.kafka.TopicWriter;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.CampaignSizes;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Stamp;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Moves events from the rigs' topic into the log, or into the rejected topic. */
@Singleton
public final class RigListener {
    static final String RIG_RESULTS = "ingest-rig-results";
    static final String LOG = "ingest-log";

    static final String REJECTED = "ingest-rejected";

    private final LogAppender log;
    private final TopicWriter rejected;
    private final CampaignSizes sizes;
    private final Counter refusals;
    private final BatchAcknowledger acknowledger = new BatchAcknowledger();

    RigListener(
            @Channel(LOG) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<ProducerRecord<String, byte[]>> log,
            @Channel(REJECTED) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> rejected,
            Cluster cluster,
            CampaignSizes sizes,
            MeterRegistry meters) {
        this.log = new LogAppender(log, cluster, meters, "kafka");
        this.rejected = new TopicWriter(rejected);
        this.sizes = sizes;
        refusals = meters.counter("snstream.ingest.rejected");
    }

    /** The batch's offsets are committed only after the broker has every record. */
    @Incoming(RIG_RESULTS)
    public CompletionStage<Void> take(Message<ConsumerRecords<String, byte[]>> message) {
        ConsumerRecords<String, byte[]> batch = message.getPayload();
        List<CompletableFuture<?>> writes = new ArrayList<>();
        Stamp stamp = Stamp.now(Stamp.Way.KAFKA, null);
        for (ConsumerRecord<String, byte[]> record : batch) {
            RigEvent event = new RigEvent(record);
            try {
                List<LogRecord> results = event.results(sizes::takesUncounted);
                sizes.admit(results);
                writes.add(log.append(results, stamp));
            } catch (BadInputException e) {
                writes.add(reject(event, e));
            }
        }
        return acknowledger.acknowledgeAfter(
                CompletableFuture.allOf(writes.toArray(CompletableFuture<?>[]::new)), message);
    }

    private CompletableFuture<Void> reject(RigEvent event, BadInputException cause) {
        return rejected.write(event.rejected(cause))
                .exceptionallyCompose(failure -> MessageLimits.isTooLarge(failure)
                        ? rejected.write(event.rejectedInShort(cause))
                        : CompletableFuture.failedFuture(failure))
                .thenRun(refusals::increment);
    }
}
