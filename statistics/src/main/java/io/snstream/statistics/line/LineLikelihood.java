package io.snstream.statistics.line;

import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimens;

/**
 * The log-likelihood of v = (a + b·u + e)/tau in a {@link Frame}. With z = tau·v − a − b·u, a failure gives ln tau +
 * ln f(z) and a run-out ln(1 − F(z)). Both scatters are log-concave, so the sum is concave in (a, b, tau).
 */
final class LineLikelihood {
    /** No specimen starts further than this above the line, where exp z would swamp the other terms. */
    private static final double HIGHEST_START = 4;

    /** The standard deviation of the smallest extreme value, and the negative of its mean. */
    private static final double EXTREME_DEVIATION = Math.PI / Math.sqrt(6);

    private static final double EULER = 0.5772156649015329;

    private final Scatter scatter;
    private final Frame frame;

    /** Pairs (u, v), one after the other. Normal failures need none: the frame holds all that they say. */
    private final double[] failures;

    private final double[] runouts;

    private LineLikelihood(Scatter scatter, Frame frame, double[] failures, double[] runouts) {
        this.scatter = scatter;
        this.frame = frame;
        this.failures = failures;
        this.runouts = runouts;
    }

    static LineLikelihood of(Scatter scatter, Frame frame, Specimens specimens) {
        double[] failures = scatter == Scatter.LOGNORMAL ? new double[0] : standardised(specimens.failures(), frame);
        return new LineLikelihood(scatter, frame, failures, standardised(specimens.runouts(), frame));
    }

    private static double[] standardised(Sample sample, Frame frame) {
        double[] pairs = new double[2 * sample.size()];
        for (int i = 0; i < sample.size(); i++) {
            double x = sample.x(frame.scale(), i);
            pairs[2 * i] = frame.u(x);
            pairs[2 * i + 1] = frame.v(x, sample.logLife(i));
        }
        return pairs;
    }

    LineLikelihood withoutRunouts() {
        return new LineLikelihood(scatter, frame, failures, new double[0]);
    }

    Scatter scatter() {
        return scatter;
    }

    Frame frame() {
        return frame;
    }

    boolean hasRunouts() {
        return runouts.length > 0;
    }

    /** The failures' least-squares line; for Weibull scatter, matched by moments and widened to take in every test. */
    Vector start() {
        if (scatter == Scatter.LOGNORMAL) {
            return new Vector(0, 0, 1);
        }
        double highest = Math.max(highestResidual(failures), highestResidual(runouts));
        return new Vector(EULER, 0, Math.min(EXTREME_DEVIATION, HIGHEST_START / highest));
    }

    private static double highestResidual(double[] pairs) {
        double highest = 0;
        for (int i = 1; i < pairs.length; i += 2) {
            highest = Math.max(highest, pairs[i]);
        }
        return highest;
    }

    Point at(Vector line) {
        Terms terms = new Terms();
        if (scatter == Scatter.LOGNORMAL) {
            terms.addNormalFailures(frame.failures(), line);
        } else {
            addExtremeValues(terms, failures, 1, line);
            if (frame.slopeIsFixed()) {
                terms.pinTilt(line.b());
            }
        }
        Vector failureGradient = terms.gradient();
        Matrix failureInformation = terms.information();
        if (scatter == Scatter.LOGNORMAL) {
            addNormalRunouts(terms, line);
        } else {
            addExtremeValues(terms, runouts, 0, line);
        }
        terms.addJacobian(frame.failures(), line.tau());
        return new Point(
                line, terms.value(), terms.gradient(), terms.information(), failureGradient, failureInformation);
    }

    /** The log-likelihood of the log lives themselves, with the constants that {@link #at} leaves out. */
    double ofLogLives(Point point) {
        double constant = scatter == Scatter.LOGNORMAL ? StandardNormal.LOG_SQRT_TWO_PI : 0;
        return point.value() - frame.failures() * (Math.log(frame.spread()) + constant);
    }

    /** Adds g(z) = failed·z − exp z for each pair. */
    private static void addExtremeValues(Terms terms, double[] pairs, double failed, Vector line) {
        for (int i = 0; i < pairs.length; i += 2) {
            double z = line.tau() * pairs[i + 1] - line.a() - line.b() * pairs[i];
            double hazard = Math.exp(z);
            terms.add(pairs[i], pairs[i + 1], failed * z - hazard, failed - hazard, hazard);
        }
    }

    private void addNormalRunouts(Terms terms, Vector line) {
        for (int i = 0; i < runouts.length; i += 2) {
            double z = line.tau() * runouts[i + 1] - line.a() - line.b() * runouts[i];
            double logSurvival = StandardNormal.logSurvival(z);
            double hazard = StandardNormal.hazard(z);
            terms.add(runouts[i], runouts[i + 1], logSurvival, -hazard, hazard * (hazard - z));
        }
    }
}
