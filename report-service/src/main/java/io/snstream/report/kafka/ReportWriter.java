package io.snstream.report.kafka;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Writes to the reports topic. Not thread-safe. */
interface ReportWriter {
    /**
     * Fences every other instance off from these campaigns' reports.
     *
     * @return whether another instance may have written one of them since this one last did
     */
    boolean claim(Collection<String> campaigns);

    /** Returns the records' offsets once the broker has them all. Fails if another instance has claimed one of them. */
    List<Long> write(List<ProducerRecord<String, byte[]>> records) throws ExecutionException, InterruptedException;

    /** Gives up every claim. */
    void release();
}
