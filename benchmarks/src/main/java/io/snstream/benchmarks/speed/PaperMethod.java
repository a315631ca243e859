package io.snstream.benchmarks.speed;

import io.snstream.benchmarks.simulated.DuplexMaterial;
import io.snstream.benchmarks.simulated.Normal;
import io.snstream.statistics.numeric.Roots;
import io.snstream.statistics.specimen.Specimens;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The peer of the duplex fit: the method of Paolino et al., with Nelder–Mead for the fit and for each profile point. It
 * is helped: it starts from the parameters that the data were drawn from, starts
 * each profile point from the last, and finds each end by Brent's method and not on a grid.
 */
final class PaperMethod {
    /** aSurface and aInternal are the lines' values at this x, which spares the simplex their correlation. */
    private static final double CENTRE = 2.8;

    private static final int SIGMA_SURFACE = 2;
    private static final int TRANSITION = 6;
    private static final double[] STEPS = {0.1, 3, 0.1, 0.1, 1, 0.1, 0.002, 0.3, 0.002, 0.3};

    /** The tolerances of the reference values: of the log-likelihood, and in decades of life and of strength. */
    static final double LIKELIHOOD = 1e-4;

    static final double LIFE = 2e-3;
    static final double STRENGTH = 5e-5;

    private static final double DROP = 1.920729410347062;

    private final Specimens tests;
    private final DoubleUnaryOperator tail;
    private double[] last;

    private PaperMethod(Specimens tests, DoubleUnaryOperator tail, double[] start) {
        this.tail = tail;
        this.tests = tests;
        last = start;
    }

    /** The log-likelihood, and the log10 of both ends of the life's region and then of the strength's. */
    static double[] solve(Specimens tests, DoubleUnaryOperator tail) {
        DuplexMaterial truth = DuplexMaterial.TITANIUM;
        PaperMethod method = new PaperMethod(tests, tail, new double[] {
            truth.surface().mean(CENTRE),
            truth.surface().slope(),
            Math.log(truth.surface().sigma()),
            truth.internal().mean(CENTRE),
            truth.internal().slope(),
            Math.log(truth.internal().sigma()),
            truth.transition().intercept(),
            Math.log(truth.transition().sigma()),
            truth.limit().intercept(),
            Math.log(truth.limit().sigma())
        });
        double top = method.maximum(-1, theta -> 0);
        double[] best = method.last;
        double life = method.material(best).logTransitionLife();
        DoubleUnaryOperator ofLife =
                y -> method.maximum(SIGMA_SURFACE, theta -> method.logSigmaSurface(theta, y)) - top + DROP;
        DoubleUnaryOperator ofStrength = x -> method.maximum(TRANSITION, theta -> x) - top + DROP;
        return new double[] {
            top,
            method.end(ofLife, best, life, -0.1, LIFE),
            method.end(ofLife, best, life, 0.1, LIFE),
            method.end(ofStrength, best, best[TRANSITION], -0.002, STRENGTH),
            method.end(ofStrength, best, best[TRANSITION], 0.002, STRENGTH)
        };
    }

    private double end(DoubleUnaryOperator height, double[] best, double estimate, double step, double accuracy) {
        last = best;
        double inside = estimate;
        double heightInside = DROP;
        while (true) {
            double next = height.applyAsDouble(inside + step);
            if (next < 0) {
                return Roots.between(height, inside, heightInside, inside + step, next, accuracy / 2);
            }
            inside += step;
            heightInside = next;
        }
    }

    /** With one parameter given by the others. A simplex stalls in ten dimensions, so it restarts until it gains nothing. */
    private double maximum(int given, ToDoubleFunction<double[]> rule) {
        UnaryOperator<double[]> whole = free -> {
            double[] theta = new double[STEPS.length];
            Arrays.setAll(theta, i -> i == given ? 0 : free[given >= 0 && i > given ? i - 1 : i]);
            if (given >= 0) {
                theta[given] = rule.applyAsDouble(theta);
            }
            return theta;
        };
        double best = Double.NEGATIVE_INFINITY;
        while (true) {
            PointValuePair found = new SimplexOptimizer(0, LIKELIHOOD / 100)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(free -> {
                                double value = material(whole.apply(free)).logLikelihood(tests);
                                return Double.isFinite(value) ? value : -1e10;
                            }),
                            GoalType.MAXIMIZE,
                            new InitialGuess(without(last, given)),
                            new NelderMeadSimplex(without(STEPS, given)));
            last = whole.apply(found.getPoint());
            if (found.getValue() - best < LIKELIHOOD) {
                return found.getValue();
            }
            best = found.getValue();
        }
    }

    /** Eq. 17. */
    private double logSigmaSurface(double[] theta, double life) {
        DuplexMaterial material = material(theta);
        double x = theta[TRANSITION];
        return Math.log(material.internal().sigma()
                * (material.surface().mean(x) - life)
                / (life - material.internal().mean(x)));
    }

    private DuplexMaterial material(double[] theta) {
        return new DuplexMaterial(
                Normal.through(CENTRE, theta[0], theta[1], Math.exp(theta[2])).with(tail),
                Normal.through(CENTRE, theta[3], theta[4], Math.exp(theta[5])).with(tail),
                Normal.of(theta[6], Math.max(0.001, Math.exp(theta[7]))).with(tail),
                Normal.of(theta[8], Math.max(0.001, Math.exp(theta[9]))).with(tail));
    }

    private static double[] without(double[] values, int index) {
        return IntStream.range(0, values.length)
                .filter(i -> i != index)
                .mapToDouble(i -> values[i])
                .toArray();
    }
}
