package io.snstream.report.kafka;

import io.snstream.edge.kafka.TopicWriter;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;

/** For a broker that no other instance uses, where there is nobody to shut out. */
record SoleOutlet(TopicWriter writer) implements Outlet {
    @Override
    public boolean claim(Collection<String> campaigns) {
        return false;
    }

    @Override
    public List<Long> write(List<ProducerRecord<String, byte[]>> records) {
        return records.stream().map(writer::write).toList().stream()
                .map(CompletableFuture::join)
                .toList();
    }

    @Override
    public void release() {}
}
