package io.snstream.empty;

import io.snstream.edge.kafka.TopicWriter;
import io.snstream.schemas.Topics;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Passes one batch on at a time, and commits it once the broker has it. */
@Singleton
public final class Hops {
    private final TopicWriter log;
    private final TopicWriter fits;
    private final TopicWriter reports;

    Hops(
            @Channel("to-log") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> log,
            @Channel("to-fits") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> fits,
            @Channel("to-reports") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> reports) {
        this.log = new TopicWriter(log);
        this.fits = new TopicWriter(fits);
        this.reports = new TopicWriter(reports);
    }

    @Incoming("results")
    public CompletionStage<Void> ingest(ConsumerRecords<String, byte[]> batch) {
        return pass(batch, log, Topics.CAMPAIGN_LOG);
    }

    @Incoming("log")
    public CompletionStage<Void> fit(ConsumerRecords<String, byte[]> batch) {
        return pass(batch, fits, Topics.FITS);
    }

    @Incoming("fits")
    public CompletionStage<Void> report(ConsumerRecords<String, byte[]> batch) {
        return pass(batch, reports, Topics.REPORTS);
    }

    private static CompletionStage<Void> pass(ConsumerRecords<String, byte[]> batch, TopicWriter writer, String topic) {
        List<CompletableFuture<Long>> writes = new ArrayList<>();
        batch.forEach(record ->
                writes.add(writer.write(new ProducerRecord<>("empty." + topic, record.key(), record.value()))));
        return CompletableFuture.allOf(writes.toArray(CompletableFuture<?>[]::new));
    }
}
