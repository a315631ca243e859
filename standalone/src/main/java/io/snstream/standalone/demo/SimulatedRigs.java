package io.snstream.standalone.demo;

import io.snstream.schemas.event.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** A few rigs that work through a test plan side by side, on a simulated material. */
final class SimulatedRigs implements Feed {
    private static final int RIGS = 3;
    private static final int TICKS_TO_RUNOUT = 24;

    private final String campaign;
    private final double runoutAt;
    private final Deque<Coupon> waiting = new ArrayDeque<>();
    private final Map<Integer, Coupon> mounted = new TreeMap<>();

    /** Tests each stress in turn, {@code rounds} times over. {@code logLife} draws one life at a stress. */
    SimulatedRigs(String campaign, List<Double> stresses, int rounds, double runoutAt, DoubleUnaryOperator logLife) {
        this.campaign = campaign;
        this.runoutAt = runoutAt;
        for (int i = 0; i < rounds * stresses.size(); i++) {
            double stress = stresses.get(i % stresses.size());
            waiting.add(new Coupon("S" + (i + 1), stress, Math.ceil(Math.pow(10, logLife.applyAsDouble(stress))), 0));
        }
    }

    @Override
    public String campaign() {
        return campaign;
    }

    @Override
    public List<RigMessage> next() {
        List<RigMessage> messages = new ArrayList<>();
        for (int rig = 1; rig <= RIGS; rig++) {
            Coupon coupon = mounted.containsKey(rig) ? mounted.remove(rig) : waiting.poll();
            if (coupon != null) {
                messages.add(advance(rig, coupon));
            }
        }
        return messages;
    }

    @Override
    public boolean done() {
        return waiting.isEmpty() && mounted.isEmpty();
    }

    private RigMessage advance(int rig, Coupon coupon) {
        double end = Math.min(coupon.life(), runoutAt);
        double cycles = Math.min(end, Math.ceil(coupon.cycles() + runoutAt / TICKS_TO_RUNOUT));
        Outcome outcome = coupon.life() <= runoutAt ? Outcome.FAILURE : Outcome.RUNOUT;
        if (cycles < end) {
            outcome = Outcome.RUNNING;
            mounted.put(rig, new Coupon(coupon.name(), coupon.stress(), coupon.life(), cycles));
        }
        return RigMessage.of(campaign, coupon.name(), coupon.stress(), cycles, outcome, "rig " + rig, "Simulated");
    }

    private record Coupon(String name, double stress, double life, double cycles) {}
}
