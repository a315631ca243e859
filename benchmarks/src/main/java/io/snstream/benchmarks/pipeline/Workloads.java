package io.snstream.benchmarks.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.simulated.Events;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Streams of simulated events, which go through their campaigns in turn. */
final class Workloads {
    private static final int SPECIMENS = 30;

    private Workloads() {}

    /** One campaign of a steel with a fatigue limit, on which the slowest model can be fitted at any size. */
    static Stream<ObjectNode> nearLimit(String campaign, int specimens) {
        Random random = new Random(1);
        return IntStream.range(0, specimens).mapToObj(i -> Events.nearLimit(campaign, i, random));
    }

    /** One final result for each specimen. */
    static Stream<ObjectNode> results(String name, int campaigns, int specimens) {
        Random random = new Random(1);
        return IntStream.range(0, campaigns * specimens)
                .mapToObj(i -> Events.result(name + "-" + i / specimens, i % specimens, Events.RUNOUT, random));
    }

    /**
     * Each campaign has 30 specimens, and then corrections of them. One event in {@code spacing} is such a result, and
     * the others are progress.
     */
    static Stream<ObjectNode> mixed(String name, int campaigns, int events, int spacing) {
        Random random = new Random(1);
        return IntStream.range(0, events).mapToObj(i -> {
            // The campaigns' results are staggered, as in a lab.
            int step = i / campaigns + i % campaigns % spacing;
            ObjectNode event =
                    Events.result(name + "-" + i % campaigns, step / spacing % SPECIMENS, Events.RUNOUT, random);
            return step % spacing == spacing - 1
                    ? event
                    : event.put("outcome", "running").put("cycles", 1000 * (1 + step % spacing));
        });
    }
}
