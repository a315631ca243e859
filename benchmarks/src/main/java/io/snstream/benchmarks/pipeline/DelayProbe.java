package io.snstream.benchmarks.pipeline;

import static java.util.Objects.requireNonNull;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.Events;
import io.snstream.harness.Broker;
import io.snstream.harness.Http;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import io.snstream.schemas.report.Report;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/** Streams simulated campaigns of 24 specimens with some run-outs through the pipeline, and times each result. */
final class DelayProbe implements AutoCloseable {
    /** The pause before each message, after which the pipeline's threads are idle, as they would be in a lab. */
    static final Duration PAUSE = Duration.ofMillis(5);

    private static final int SPECIMENS = 24;

    private final TimedRoute route;
    private final Random random = new Random(1);
    private int campaigns;
    private byte[] lastMessage = new byte[0];

    DelayProbe(Broker broker) {
        route = new TimedRoute(broker, Topics.RIG_RESULTS, Topics.REPORTS);
    }

    /** Lets the JIT compiler see the pipeline. Most of these campaigns list the lines alone, which is quicker. */
    void warmUp(Http http) throws InterruptedException, ExecutionException {
        int count = ShortForm.choose(60, 12);
        for (int i = 0; i < count; i++) {
            ProgressLog.step("Warm-up campaign %d of %d", i + 1, count);
            if (ShortForm.choose(i % 30 != 0, true)) {
                http.send(
                        "PUT",
                        "/api/v1/campaigns/probe-" + campaigns + "/settings",
                        "{\"models\": [\"basquin-lognormal\", \"basquin-weibull\", \"semilog-lognormal\"]}");
            }
            campaign();
        }
    }

    /** The delays, in milliseconds, of those results of a new campaign after which it had a design curve. */
    List<Double> campaign() throws InterruptedException, ExecutionException {
        String id = "probe-" + campaigns++;
        List<Double> delays = new ArrayList<>();
        Runnable counted = ProgressLog.counter(SPECIMENS);
        for (int i = 1; i <= SPECIMENS; i++) {
            lastMessage = Json.write(Events.result(id, i, Events.RUNOUT, random));
            int count = i;
            AtomicReference<Report> seen = new AtomicReference<>();
            Predicate<byte[]> hasIt = value -> seen.updateAndGet(last -> Json.read(value, Report.class))
                            .specimens()
                            .size()
                    == count;
            Thread.sleep(PAUSE.toMillis());
            double millis = route.time(id, lastMessage, hasIt);
            Report first = requireNonNull(seen.get());
            if (first.model(first.settings().headline()).fit() != null) {
                delays.add(millis);
            }
            if (!first.complete()) {
                route.await(id, value -> Json.read(value, Report.class).complete());
            }
            counted.run();
        }
        return delays;
    }

    byte[] lastMessage() {
        return lastMessage;
    }

    static double percentile(List<Double> values, int percent) {
        return values.stream().sorted().toList().get((values.size() - 1) * percent / 100);
    }

    static String row(String name, List<Double> delays) {
        return String.format(
                Locale.ROOT, "| %s | %.1f ms | %.1f ms |", name, percentile(delays, 50), percentile(delays, 99));
    }

    @Override
    public void close() {
        route.close();
    }
}
