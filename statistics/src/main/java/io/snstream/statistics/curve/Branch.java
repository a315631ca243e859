package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Term;
import io.snstream.statistics.search.Parameter;
import java.util.List;
import java.util.random.RandomGenerator;

/** Three parameters from {@code first} on: a line in X with normal scatter in life. */
public record Branch(int first) {
    /** In decades. Without a floor, a mixture's likelihood is unbounded on a line through two specimens. */
    private static final double MIN_SIGMA = 0.02;

    private static final double MAX_SIGMA = 5;
    private static final double MAX_DECADES = 1000;

    public Term level() {
        return Term.parameter(first);
    }

    public Term slope() {
        return Term.parameter(first + 1);
    }

    public Term logSigma() {
        return Term.parameter(first + 2);
    }

    /** The median log life at x. */
    public Term line(Term x) {
        return level().plus(slope().times(x));
    }

    /** The standard score of Y at x. */
    public Term score(Term x) {
        return Observation.Y.minus(line(x)).times(logSigma().negated().exp());
    }

    /** The log density of Y at x. */
    public Term logDensity(Term x) {
        return score(x).logNormalDensity().minus(logSigma());
    }

    public double line(double[] theta, double x) {
        return theta[first] + theta[first + 1] * x;
    }

    public double slope(double[] theta) {
        return theta[first + 1];
    }

    public double sigma(double[] theta) {
        return Math.exp(theta[first + 2]);
    }

    public double draw(double[] theta, double x, RandomGenerator random) {
        return line(theta, x) + sigma(theta) * random.nextGaussian();
    }

    /** Life may not rise with stress. {@code slopeScale} is a slope that changes the lives by about a decade. */
    public List<Parameter> parameters(String slope, String sigma, double slopeScale, double flattest) {
        return List.of(
                Parameter.of("level", 1, -MAX_DECADES, MAX_DECADES),
                Parameter.of(slope, slopeScale, -MAX_DECADES * slopeScale, flattest)
                        .withUpperEdge(),
                Parameter.of(sigma, 1, Math.log(MIN_SIGMA), Math.log(MAX_SIGMA)).withLowerEdge());
    }

    public List<ReportedParameter> reported(String intercept, String slope, String sigma) {
        return List.of(
                ReportedParameter.of(intercept, line(Observation.X)),
                ReportedParameter.of(slope, slope()),
                ReportedParameter.exp(sigma, logSigma()));
    }

    public void start(double[] theta, Regression line) {
        theta[first] = line.level();
        theta[first + 1] = line.slope();
        theta[first + 2] = Math.log(line.sigma());
    }
}
