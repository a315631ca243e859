package io.snstream.standalone.demo;

import io.snstream.schemas.event.Origin;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * An ultrasonic rig on a simulated titanium alloy, with the parameters that Paolino et al. (2015) give for Ti-6Al-4V.
 * As in a lab, each origin follows its failure as a correction, once the fracture surface has been examined.
 */
final class DuplexRig implements Feed {
    static final String CAMPAIGN = "simulated-duplex";

    private static final List<Double> STRESSES =
            List.of(720.0, 560.0, 680.0, 610.0, 660.0, 525.0, 700.0, 640.0, 655.0, 585.0, 665.0, 515.0);
    private static final int SPECIMENS = 60;
    private static final double RUNOUT = 1e10;
    private static final int TICKS_PER_SPECIMEN = 2;

    private final Random random = new Random(1);
    private final Deque<RigMessage> examined = new ArrayDeque<>();
    private int tick;

    @Override
    public String campaign() {
        return CAMPAIGN;
    }

    @Override
    public List<RigMessage> next() {
        int index = tick / TICKS_PER_SPECIMEN;
        if (tick++ % TICKS_PER_SPECIMEN != 0) {
            return Stream.ofNullable(examined.poll()).toList();
        }
        double stress = STRESSES.get(index % STRESSES.size());
        double x = Math.log10(stress);
        boolean surface = x > random.nextGaussian(2.819, 0.0025);
        boolean never = x < random.nextGaussian(2.72, 0.0059);
        double life = Math.ceil(Math.pow(
                10,
                surface
                        ? random.nextGaussian(100.21 - 33.26 * x, 0.4639)
                        : random.nextGaussian(40.34 - 11.67 * x, 0.328)));
        boolean failed = !never && life < RUNOUT;
        RigMessage result = RigMessage.of(
                CAMPAIGN,
                "T" + (index + 1),
                stress,
                failed ? life : RUNOUT,
                failed ? Outcome.FAILURE : Outcome.RUNOUT,
                "ultrasonic",
                "Simulated");
        if (failed) {
            examined.add(result.correctedTo(surface ? Origin.SURFACE : Origin.INTERNAL));
        }
        return List.of(result);
    }

    @Override
    public boolean done() {
        return tick == SPECIMENS * TICKS_PER_SPECIMEN;
    }
}
