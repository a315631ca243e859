package io.snstream.benchmarks.simulated;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.schemas.Json;
import java.util.random.RandomGenerator;

/** Results of a simulated steel, as a rig sends them. */
public final class Events {
    private Events() {}

    /** The specimens go through four stresses in turn. */
    public static ObjectNode result(String campaign, int specimen, double runout, RandomGenerator random) {
        double stress = 260 + 45 * (specimen % 4);
        double life = Math.rint(Math.pow(10, 26 - 8 * Math.log10(stress) + 0.25 * random.nextGaussian()));
        return Json.object()
                .put("campaign", campaign)
                .put("specimen", "S" + specimen)
                .put("stress", stress)
                .put("cycles", (long) Math.min(life, runout))
                .put("outcome", life < runout ? "failure" : "runout");
    }
}
