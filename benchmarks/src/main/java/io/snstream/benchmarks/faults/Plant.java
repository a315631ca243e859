package io.snstream.benchmarks.faults;

import io.snstream.harness.Broker;
import io.snstream.harness.Http;
import io.snstream.harness.Part;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;

/** A deployment that is to suffer. */
interface Plant extends AutoCloseable {
    Broker broker();

    /** The instances that answer as ingest, fit or report. */
    List<Http> serving(String kind);

    /** The processes that keep the data. */
    List<Part> keepers();

    /** What can befall this arrangement in particular, by name. What one has ended, {@link #recover} starts again. */
    Map<String, Fault> faults(Random random, Findings findings);

    /** Starts what has ended, and waits until all is ready. */
    void recover();

    @Override
    void close();

    /** Something that goes wrong, and then stops doing so. */
    interface Fault {
        void strike() throws InterruptedException, ExecutionException, IOException;
    }
}
