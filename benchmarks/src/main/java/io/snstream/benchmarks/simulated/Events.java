package io.snstream.benchmarks.simulated;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.schemas.Json;
import java.util.random.RandomGenerator;

/** Results of a simulated steel, as a rig sends them. */
public final class Events {
    /** Where tests are stopped. About half of those at the lowest stress get there. */
    public static final double RUNOUT = 4.3e6;

    private Events() {}

    /** The specimens go through four stresses in turn. */
    public static ObjectNode result(String campaign, int specimen, double runout, RandomGenerator random) {
        double logLife = 26 - 8 * Math.log10(stress(specimen)) + 0.25 * random.nextGaussian();
        return event(campaign, specimen, logLife, runout);
    }

    /** The same for a steel whose specimens each have a fatigue limit, near the lowest stress. */
    public static ObjectNode nearLimit(String campaign, int specimen, RandomGenerator random) {
        double excess = Math.max(0, stress(specimen) - 245 * Math.pow(10, 0.015 * random.nextGaussian()));
        return event(campaign, specimen, 9 - 2 * Math.log10(excess) + 0.2 * random.nextGaussian(), RUNOUT);
    }

    private static double stress(int specimen) {
        return 260 + 45 * (specimen % 4);
    }

    private static ObjectNode event(String campaign, int specimen, double logLife, double runout) {
        double life = Math.rint(Math.pow(10, logLife));
        return Json.object()
                .put("campaign", campaign)
                .put("specimen", "S" + specimen)
                .put("stress", stress(specimen))
                .put("cycles", (long) Math.min(life, runout))
                .put("outcome", life < runout ? "failure" : "runout");
    }
}
