package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Term;
import io.snstream.statistics.search.Parameter;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Two parameters from {@code first} on: a stress that varies between specimens, with a normal logarithm.
 *
 * @param name what follows "mu" and "sigma" in their names
 */
public record Threshold(int first, String name) {
    /** In decades. Where no level has both outcomes, the likelihood rises all the way to zero scatter. */
    private static final double MIN_SIGMA = 0.001;

    private static final double MAX_SIGMA = 1;

    /** The search limits lie this many decades beyond the failures. */
    private static final double BEYOND = 2;

    public Term mean() {
        return Term.parameter(first);
    }

    public Term logSigma() {
        return Term.parameter(first + 1);
    }

    /** The standard score of x. Its Φ is the probability that x lies above the threshold. */
    public Term score(Term x) {
        return x.minus(mean()).times(logSigma().negated().exp());
    }

    public double mean(double[] theta) {
        return theta[first];
    }

    public double sigma(double[] theta) {
        return Math.exp(theta[first + 1]);
    }

    public double draw(double[] theta, RandomGenerator random) {
        return mean(theta) + sigma(theta) * random.nextGaussian();
    }

    public List<Parameter> parameters(Observations data) {
        double reach = data.halfSpan() + BEYOND;
        return List.of(
                Parameter.of("mu" + name, data.halfSpan() / 4, -reach, reach),
                Parameter.of("sigma" + name, 1, Math.log(MIN_SIGMA), Math.log(MAX_SIGMA))
                        .withLowerEdge());
    }

    public List<ReportedParameter> reported() {
        return List.of(
                ReportedParameter.of("mu" + name, mean().minus(Observation.X)),
                ReportedParameter.exp("sigma" + name, logSigma()));
    }

    public void start(double[] theta, double mean, double sigma) {
        theta[first] = mean;
        theta[first + 1] = Math.log(sigma);
    }
}
