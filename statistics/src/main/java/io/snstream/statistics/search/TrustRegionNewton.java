package io.snstream.statistics.search;

import io.snstream.statistics.formula.Expansion;
import io.snstream.statistics.formula.Objective;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A log-likelihood within its bounds, and Newton's method to maximise it. A search that does not converge has no result. */
public record TrustRegionNewton(Objective likelihood, List<Parameter> parameters) {
    /** A point is a maximum when Newton's step would gain less than this. */
    static final double CONVERGED = 1e-12;

    static final double LONGEST_STEP = 64;

    private static final int MAX_STEPS = 400;

    /** A gain this small could be hidden by rounding or quadrature, so the quadratic model is believed. */
    private static final double NOISE = 1e-7;

    /** After so many steps of that kind in a row, nothing but the noise is left. */
    private static final int MAX_IDLE_STEPS = 20;

    private static final int MAX_CORRECTIONS = 12;
    private static final double LEVEL = 1e-11;

    /** The maximum above a start, which is first brought within the bounds. */
    public Optional<Evaluation> maximise(double[] start) {
        return maximise(at(start), null, value -> CONVERGED);
    }

    /** The maximum among points at which the constraint has the value that it has at the start. */
    public Optional<Evaluation> maximiseOnLevelSet(Objective constraint, double[] start) {
        return maximise(at(start), constraint, value -> CONVERGED);
    }

    /** From a start, on the level set of a constraint if there is one. The tolerance gives, for the likelihood reached so far, the gain that is no longer worth a step. */
    public Optional<Evaluation> maximise(
            Evaluation start, @Nullable Objective constraint, DoubleUnaryOperator tolerance) {
        Evaluation point = start;
        Expansion slope = expansion(constraint, point);
        double level = slope.value();
        double radius = 1;
        int idle = 0;
        for (int i = 0; i < MAX_STEPS && point.likelihood().isFinite() && slope.isFinite(); i++) {
            QuadraticModel near = new QuadraticModel(parameters, point, slope);
            Step step = near.ascent(radius);
            // The gain may be small only because the step was cut short.
            double promise = radius < 1 && step.wholeGain() < NOISE + tolerance.applyAsDouble(point.value())
                    ? near.ascent(1).wholeGain()
                    : step.wholeGain();
            idle = promise < NOISE ? idle + 1 : 0;
            if (promise < tolerance.applyAsDouble(point.value()) || idle > MAX_IDLE_STEPS) {
                return Optional.of(point);
            }
            double[] to = constraint == null ? step.to() : projected(constraint, level, slope, step.to());
            Evaluation next = to == null ? null : at(to);
            double gain = next != null && next.likelihood().isFinite() ? next.value() - point.value() : Double.NaN;
            radius = nextRadius(radius, step, gain);
            if (next != null && gain >= step.gain() / 10 - NOISE) {
                point = next;
                slope = expansion(constraint, point);
            }
        }
        return Optional.empty();
    }

    public boolean atSearchLimit(double[] theta) {
        return IntStream.range(0, theta.length).anyMatch(i -> parameters.get(i).atSearchLimit(theta[i]));
    }

    /** The likelihood at these parameters, which are first brought within the bounds. */
    public Evaluation at(double[] theta) {
        double[] within = new double[theta.length];
        for (int i = 0; i < within.length; i++) {
            within[i] = parameters.get(i).clamp(theta[i]);
        }
        return new Evaluation(within, likelihood.at(within));
    }

    private static double nextRadius(double radius, Step step, double gain) {
        if (gain >= 0.7 * step.gain() - NOISE) {
            return Math.min(LONGEST_STEP, Math.max(radius, 3 * step.length()));
        }
        return gain >= step.gain() / 10 - NOISE ? radius : step.length() / 3;
    }

    private Expansion expansion(@Nullable Objective constraint, Evaluation point) {
        return constraint == null ? Expansion.constant(parameters.size(), 0) : constraint.at(point.theta());
    }

    /** Back onto the level set along its last normal, by secant steps. Null if they do not get there. */
    private double @Nullable [] projected(Objective constraint, double level, Expansion slope, double[] from) {
        double[] direction = new double[from.length];
        double rate = 0;
        for (int i = 0; i < from.length; i++) {
            Parameter parameter = parameters.get(i);
            if (from[i] > parameter.lower() && from[i] < parameter.upper()) {
                direction[i] = slope.gradient(i) * parameter.scale() * parameter.scale();
                rate += direction[i] * slope.gradient(i);
            }
        }
        double[] theta = from.clone();
        double miss = constraint.value(theta) - level;
        double distance = 0;
        for (int k = 0; k < MAX_CORRECTIONS; k++) {
            if (Math.abs(miss) <= LEVEL * (1 + Math.abs(level))) {
                return theta;
            }
            double move = -miss / rate;
            if (!(rate > 0 && Double.isFinite(move))) {
                return null;
            }
            distance += move;
            for (int i = 0; i < theta.length; i++) {
                theta[i] = parameters.get(i).clamp(from[i] + distance * direction[i]);
            }
            double before = miss;
            miss = constraint.value(theta) - level;
            rate = (miss - before) / move;
        }
        return null;
    }
}
