package io.snstream.statistics.search;

import io.snstream.statistics.formula.Expansion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood's quadratic model about a point, on the level set of a constraint and within the bounds. It proposes steps
 * of limited length, damped as Levenberg's are. Vectors are in units of the parameters' scales. For one thread.
 */
final class QuadraticModel {
    private static final double MIN_DAMPING = 1e-8;
    private static final double DAMPING_GROWTH = 4;

    /** A part of the constraint's unit normal that is shorter than this cannot move the constraint. */
    private static final double NO_NORMAL = 1e-9;

    private final List<Parameter> parameters;
    private final Evaluation point;
    private final Expansion constraint;
    private final int size;
    private final double[] scales;
    private final double[] gradient;
    private final double constraintSlope;
    private final boolean[] held;

    /** Over the parameters that are not held: the constraint's unit normal, and the likelihood's slope along it. */
    private final double[] normal;

    private double normalLength;
    private double slopeAcross;

    /** Without a constraint to keep level, pass a constant one. */
    QuadraticModel(List<Parameter> parameters, Evaluation point, Expansion constraint) {
        this.parameters = parameters;
        this.point = point;
        this.constraint = constraint;
        size = parameters.size();
        gradient = new double[size];
        scales = new double[size];
        for (int i = 0; i < size; i++) {
            scales[i] = parameters.get(i).scale();
            gradient[i] = point.likelihood().gradient(i) * scales[i];
        }
        held = new boolean[size];
        normal = new double[size];
        constraintSlope = measureNormal(0);
        for (int i = mostBlocked(null); i >= 0; i = mostBlocked(null)) {
            hold(i);
        }
    }

    /** Towards the highest point of the level set. */
    Step ascent(double radius) {
        return step(true, 0, radius);
    }

    /** Along the ridge of such points, by this distance across the level sets. */
    Step across(double distance, double radius) {
        return step(false, distance, radius);
    }

    /** Towards the highest point of the level set on which the constraint is greater by {@code change}. */
    Step ascentAcross(double change, double radius) {
        return step(true, normalLength == 0 ? 0 : change / normalLength, radius);
    }

    /** What the likelihood would gain for a unit of the constraint. */
    double multiplier() {
        return normalLength == 0 ? 0 : slopeAcross / normalLength;
    }

    /** What the likelihood would gain for a unit of this parameter, with the constraint kept level. */
    double pull(int i) {
        return gradient[i] - multiplier() * constraint.gradient(i) * scales[i];
    }

    private Step step(boolean ascending, double distance, double radius) {
        while (true) {
            double[][] curvature = curvature();
            double[] change = solve(curvature, ascending, distance, radius);
            int blocked = mostBlocked(change);
            if (blocked < 0) {
                return new Step(
                        parameters,
                        point.theta(),
                        change,
                        dot(gradient, change),
                        dot(change, times(curvature, change)));
            }
            hold(blocked);
        }
    }

    /** With P the projection onto the level set and W the curvature, solves (PWP + nnᵀ + damping)·d = P·push. */
    private double[] solve(double[][] curvature, boolean ascending, double distance, double radius) {
        double[] bend = times(curvature, normal);
        double bendAcross = dot(normal, bend);
        double[][] within = new double[size][];
        double[] push = new double[size];
        for (int i = 0; i < size; i++) {
            within[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                within[i][j] = curvature[i][j]
                        - normal[i] * bend[j]
                        - bend[i] * normal[j]
                        + (bendAcross + 1) * normal[i] * normal[j];
            }
            if (!held[i]) {
                push[i] = (ascending ? gradient[i] - slopeAcross * normal[i] : 0)
                        - distance * (bend[i] - bendAcross * normal[i]);
            }
        }
        double damping = MIN_DAMPING;
        double[] change = Cholesky.solve(within, damping, push);
        while (change == null || !(dot(change, change) <= radius * radius)) {
            damping = nextDamping(damping);
            change = Cholesky.solve(within, damping, push);
        }
        for (int i = 0; i < size; i++) {
            change[i] += distance * normal[i];
        }
        return change;
    }

    private static double nextDamping(double damping) {
        if (Double.isInfinite(damping)) {
            throw new ArithmeticException("the likelihood's curvature is not a number");
        }

        return damping * (damping < 1e-2 ? DAMPING_GROWTH * DAMPING_GROWTH : DAMPING_GROWTH);
    }

    /** Minus the Hessian of the Lagrangian, which takes in how the level set bends. Zero for what is held. */
    private double[][] curvature() {
        double multiplier = multiplier();
        double[][] curvature = new double[size][];
        for (int i = 0; i < size; i++) {
            curvature[i] = new double[size];
            for (int j = 0; j <= i; j++) {
                if (!held[i] && !held[j]) {
                    curvature[i][j] = (multiplier * constraint.hessian(i, j)
                                    - point.likelihood().hessian(i, j))
                            * scales[i]
                            * scales[j];
                    curvature[j][i] = curvature[i][j];
                }
            }
        }
        return curvature;
    }

    /** The free parameter that a step, or else the likelihood's pull, drives hardest into its bound; or −1. */
    private int mostBlocked(double @Nullable [] change) {
        int most = -1;
        double hardest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double pull = gradient[i] - slopeAcross * normal[i];
            double direction = change == null ? pull : change[i];
            if (!held[i] && parameters.get(i).blocks(point.theta()[i], direction) && pull * direction > hardest) {
                hardest = pull * direction;
                most = i;
            }
        }
        return most;
    }

    private void hold(int i) {
        held[i] = true;
        measureNormal(NO_NORMAL * constraintSlope);
    }

    private double measureNormal(double negligible) {
        for (int i = 0; i < size; i++) {
            normal[i] = held[i] ? 0 : constraint.gradient(i) * scales[i];
        }
        double length = Math.sqrt(dot(normal, normal));
        normalLength = length > negligible ? length : 0;
        for (int i = 0; i < size; i++) {
            normal[i] = normalLength == 0 ? 0 : normal[i] / length;
        }
        slopeAcross = dot(gradient, normal);
        return normalLength;
    }

    private static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i], vector);
        }
        return product;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
