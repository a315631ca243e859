package io.snstream.report.kafka;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.ProducerRecord;

/** The way into the reports topic. For one thread. */
interface Outlet {
    /**
     * Shuts every other instance out of these campaigns' reports.
     *
     * @return whether another may have written one since this instance last did
     */
    boolean claim(Collection<String> campaigns);

    /** Gives the records' offsets once the broker has them all. It fails if another instance has claimed one since. */
    List<Long> write(List<ProducerRecord<String, byte[]>> records) throws ExecutionException, InterruptedException;

    /** Gives up every claim. */
    void release();
}
