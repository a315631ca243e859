package io.snstream.statistics.line;

import io.snstream.statistics.model.BoundMethod;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.numeric.Once;
import io.snstream.statistics.numeric.Require;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A fitted straight line: translates between the user's stresses and lives and the frame in which it was solved. */
final class LineFit implements Fit {
    private static final double LN_10 = Math.log(10);

    private final LineLikelihood likelihood;
    private final Point maximum;
    private final Frame frame;
    private final Vector line;
    private final LineBounds bounds;
    private final Supplier<OptionalDouble> lackOfFit;

    LineFit(Specimens specimens, LineLikelihood likelihood, Point maximum) {
        this.likelihood = likelihood;
        this.maximum = maximum;
        frame = likelihood.frame();
        line = maximum.line();
        bounds = new LineBounds(likelihood, maximum);
        lackOfFit = new Once<>(() -> CurvatureTest.pValue(specimens, likelihood.scatter(), frame, line));
    }

    Vector lineIn(Frame other) {
        return other.adopt(line, frame);
    }

    @Override
    public double logLikelihood() {
        return likelihood.ofLogLives(maximum);
    }

    @Override
    public int parameterCount() {
        return frame.slopeIsFixed() ? 2 : 3;
    }

    @Override
    public BoundMethod method() {
        return bounds.method();
    }

    @Override
    public Map<String, Estimate> parameters(double confidence) {
        Estimate intercept =
                bounds.interval(Quantity.quantile(frame.u(0), 0), confidence).map(v -> frame.logLife(0, v));
        Estimate slope = slope(confidence);
        Estimate sigma = bounds.interval(Quantity.SIGMA, confidence).map(v -> v * frame.spread());
        Map<String, Estimate> parameters = new LinkedHashMap<>();
        parameters.put("intercept", intercept);
        parameters.put("slope", slope);
        parameters.put("sigma", sigma);
        if (likelihood.scatter() == Scatter.WEIBULL && frame.scale() == StressScale.LOGARITHMIC) {
            // Coleman's form, F = 1 − exp{−(β·S^ρ·N)^α} (Harlow, Eq. 11).
            parameters.put("alpha", sigma.map(value -> 1 / (value * LN_10)));
            parameters.put("rho", slope.map(value -> -value));
            Estimate beta = intercept.map(value -> Math.pow(10, -value));
            if (beta.value() >= Double.MIN_NORMAL && Double.isFinite(beta.value())) {
                parameters.put("beta", beta);
            }
        }
        return Collections.unmodifiableMap(parameters);
    }

    @Override
    public double failureProbability(double stress, double cycles) {
        return -Math.expm1(likelihood.scatter().logSurvival(residual(stress, cycles)));
    }

    @Override
    public double logDensity(double stress, double cycles) {
        return likelihood.scatter().logDensity(residual(stress, cycles)) + Math.log(line.tau() / frame.spread());
    }

    @Override
    public double life(double stress, double survival) {
        return Math.pow(10, logLife(x(stress), survival));
    }

    @Override
    public Estimate medianLife(double stress, double confidence) {
        double x = x(stress);
        return bounds.interval(quantile(x, 0.5), confidence).map(v -> Math.pow(10, frame.logLife(x, v)));
    }

    @Override
    public double characteristicLife(double stress, Tolerance tolerance) {
        return Math.pow(10, characteristicLogLife(x(stress), tolerance));
    }

    @Override
    public boolean fallsWithStress() {
        return slope() < 0;
    }

    @Override
    public double strength(double cycles, double survival) {
        return frame.scale().toStress(strengthX(cycles, survival));
    }

    @Override
    public double characteristicStrength(double cycles, Tolerance tolerance) {
        double target = logCycles(cycles);
        double decade = -1 / slope();
        double start = strengthX(cycles, tolerance.survival());
        double decades = Crossing.highest(step -> characteristicLogLife(start + step * decade, tolerance) - target);
        return frame.scale().toStress(start + decades * decade);
    }

    @Override
    public OptionalDouble lackOfFit() {
        return lackOfFit.get();
    }

    Estimate slope(double confidence) {
        return frame.slopeIsFixed()
                ? new Estimate(slope(), slope(), slope())
                : bounds.interval(Quantity.TILT, confidence).map(frame::slopeAt);
    }

    private double slope() {
        return frame.slopeAt(line.b() / line.tau());
    }

    private double x(double stress) {
        return frame.scale().toX(Require.positive("stress", stress));
    }

    private static double logCycles(double cycles) {
        return Math.log10(Require.positive("cycles", cycles));
    }

    private Quantity quantile(double x, double survival) {
        return Quantity.quantile(
                frame.u(x), likelihood.scatter().exceededBy(Require.probability("survival", survival)));
    }

    private double logLife(double x, double survival) {
        return frame.logLife(x, quantile(x, survival).of(line));
    }

    private double characteristicLogLife(double x, Tolerance tolerance) {
        return frame.logLife(x, bounds.lower(quantile(x, tolerance.survival()), tolerance.confidence()));
    }

    private double strengthX(double cycles, double survival) {
        if (!fallsWithStress()) {
            throw new IllegalStateException("life does not fall with stress, so there is no strength");
        }
        return frame.meanX() + (logCycles(cycles) - logLife(frame.meanX(), survival)) / slope();
    }

    private double residual(double stress, double cycles) {
        double x = x(stress);
        return line.tau() * frame.v(x, logCycles(cycles)) - line.a() - line.b() * frame.u(x);
    }
}
