package io.snstream.statistics.line;

/** Damped Newton steps to the maximum of a {@link LineLikelihood}, over all lines or over a plane of them. */
final class Newton {
    private static final int MAX_STEPS = 400;
    private static final int MAX_HALVINGS = 80;

    /** The squared length of a step, in standard errors, at which the search has converged. */
    private static final double CONVERGED = 1e-20;

    /** A full step shorter than this leaves an error below {@link #CONVERGED} or at the floor that rounding sets. */
    private static final double LAST_STEP = 1e-10;

    /** Up to this squared length the quadratic model is trusted: rounding could hide the gain of such a step. */
    private static final double TRUSTED = 1e-4;

    private Newton() {}

    static Point maximum(LineLikelihood likelihood, Point start) {
        return search(likelihood, start, Vector.ZERO, 0);
    }

    /** The maximum among lines on which {@code quantity} is {@code psi}. The start need not be one of them. */
    static Point maximum(LineLikelihood likelihood, Point start, Quantity quantity, double psi) {
        return search(likelihood, start, quantity.normal(psi), quantity.target());
    }

    private static Point search(LineLikelihood likelihood, Point start, Vector normal, double target) {
        Point point = start;
        for (int i = 0; i < MAX_STEPS; i++) {
            Vector step = step(point, normal, target);
            double length = point.information().form(step, step);
            if (Math.abs(length) < CONVERGED) {
                return point;
            }
            point = damped(likelihood, point, step, length);
            if (Math.abs(length) < LAST_STEP) {
                return point;
            }
        }
        throw new ArithmeticException("Newton's method did not converge in " + MAX_STEPS + " steps");
    }

    /** The step to the maximum of the quadratic model; with a normal, to its maximum on that plane. */
    private static Vector step(Point point, Vector normal, double target) {
        SymmetricMatrix cofactors = point.information().cofactors();
        Vector gradient = point.gradient();
        // With J⁻¹ = C/det, the step is C·(g/det + m·n), where the multiplier m brings it onto the plane.
        double perDeterminant = 1 / point.information().determinant();
        double multiplier = normal.dot(normal) == 0
                ? 0
                : (target - normal.dot(point.line()) - cofactors.form(normal, gradient) * perDeterminant)
                        / cofactors.form(normal, normal);
        return cofactors.times(gradient.times(perDeterminant).plus(multiplier, normal));
    }

    /**
     * Halves the step until the likelihood is about what the quadratic model foretold. Within the plane that is
     * Armijo's rule; on the way to it, where the likelihood must fall, it keeps exp z from running away.
     */
    private static Point damped(LineLikelihood likelihood, Point from, Vector step, double length) {
        double rise = from.gradient().dot(step);
        double share = 1;
        for (int i = 0; i < MAX_HALVINGS; i++) {
            Vector line = from.line().plus(share, step);
            if (line.tau() > 0) {
                Point point = likelihood.at(line);
                double shortfall = from.value() + share * rise - point.value();
                if (Math.abs(length) < TRUSTED || shortfall <= 0.9 * share * length) {
                    return point;
                }
            }
            share /= 2;
        }
        throw new ArithmeticException("Newton's method found no step that it could take");
    }
}
