package io.snstream.benchmarks.faults;

import io.snstream.harness.Broker;
import io.snstream.harness.Http;
import io.snstream.harness.RestartableProcess;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;

/** A running deployment into which faults are injected. */
interface Deployment extends AutoCloseable {
    Broker broker();

    /** The instances that answer as ingest, fit or report. */
    List<Http> serving(String kind);

    /** The processes that keep the data. */
    List<RestartableProcess> brokerProcesses();

    /** The faults that are specific to this deployment, by name. {@link #recover} restarts what they have ended. */
    Map<String, InjectedFault> faults(Random random, FaultRunResults results);

    /** Starts what has ended, and waits until all is ready. */
    void recover();

    @Override
    void close();

    /** A temporary failure. */
    interface InjectedFault {
        void inject() throws InterruptedException, ExecutionException, IOException;
    }
}
