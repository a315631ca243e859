package io.snstream.statistics.diagnostic;

import io.snstream.statistics.level.Lives;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.specimen.Moments;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.regression.SimpleRegression;

/** How specimens lie about a fit. */
public record Residuals(Model model, Fit fit, Specimens specimens) {
    /** The chance that a campaign which follows the model has any specimen flagged. */
    private static final double FALSE_ALARM = 0.05;

    /** Only so many specimens, the most extreme, are each left out in turn. */
    private static final int MAX_SUSPECTS = 10;

    /**
     * A suspect's tail is below this over the number of specimens. Leaving out an ordinary one, such as the only failure
     * near a limit, can make it look impossible.
     */
    private static final double SUSPECT = 0.5;

    private static final double SMALLEST_TAIL = 1e-15;

    /** The log10 of its life over the median; −∞ where that is infinite. A run-out's true residual is higher. */
    public double of(Specimen test) {
        return Math.log10(test.cycles() / fit.life(test.stress(), 0.5));
    }

    /** The probability of a life as extreme, on its own side. A run-out can only have lasted too long. */
    public double tailProbability(Specimen test) {
        return tail(fit, test);
    }

    /**
     * An outlier widens the scatter enough to hide itself, so each suspect is judged by the fit without it. For a lognormal
     * line without run-outs that is the externally studentised residual, with Bonferroni's bound.
     */
    public Set<Specimen> outliers() {
        List<Specimen> all = Stream.concat(specimens.failures().list().stream(), specimens.runouts().list().stream())
                .toList();
        int freedom = specimens.failures().size() - fit.parameterCount();
        if (freedom < 2) {
            return Set.of();
        }
        return all.stream()
                .map(test -> Map.entry(test, tailProbability(test)))
                .filter(entry -> entry.getValue() < SUSPECT / all.size())
                .sorted(Map.Entry.comparingByValue())
                .limit(MAX_SUSPECTS)
                .map(Map.Entry::getKey)
                .filter(test -> 2 * all.size() * tailWithout(test) < FALSE_ALARM)
                .collect(Collectors.toUnmodifiableSet());
    }

    private double tailWithout(Specimen test) {
        Specimens others = specimens.without(test);
        if (!(model.fit(others) instanceof FitOutcome.Fitted fitted)) {
            return 1;
        }
        Moments moments = others.failures().moments(StressScale.LOGARITHMIC);
        int freedom = moments.count() - fitted.fit().parameterCount() + 1;
        boolean hasSlope = fitted.fit().parameterCount() > 2;
        double leverage = 1.0 / moments.count()
                + (hasSlope ? Math.pow(Math.log10(test.stress()) - moments.meanX(), 2) / moments.sxx() : 0);
        double z = StandardNormal.quantile(Math.max(SMALLEST_TAIL, Math.min(0.5, tail(fitted.fit(), test))));
        return new TDistribution(freedom)
                .cumulativeProbability(z * Math.sqrt((double) freedom / moments.count() / (1 + leverage)));
    }

    /** Normal and Weibull probability plots of the residuals, with positions that allow for the run-outs. */
    public Optional<Plots> plots() {
        Function<Sample, DoubleStream> ratios = sample -> sample.list().stream()
                .mapToDouble(test -> Math.pow(10, of(test)))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio));
        Lives lives = new Lives(ratios.apply(specimens.failures()), ratios.apply(specimens.runouts()));
        return Optional.of(lives)
                .filter(Lives::scatter)
                .map(found -> new Plots(
                        plot(found, Scatter.LOGNORMAL),
                        plot(found, Scatter.WEIBULL),
                        found.failures().length >= Plots.TELLING));
    }

    private static Plot plot(Lives ratios, Scatter scatter) {
        double[] positions = ratios.plottingPositions();
        List<PlotPoint> points = IntStream.range(0, positions.length)
                .mapToObj(i -> new PlotPoint(Math.log10(ratios.failures()[i]), scatter.exceededBy(1 - positions[i])))
                .toList();
        SimpleRegression line = new SimpleRegression();
        points.forEach(point -> line.addData(point.residual(), point.score()));
        return new Plot(line.getRSquare(), points);
    }

    private static double tail(Fit fit, Specimen test) {
        double failed = fit.failureProbability(test.stress(), test.cycles());
        return test.failed() ? Math.min(failed, 1 - failed) : 1 - failed;
    }

    /**
     * Both probability plots.
     *
     * @param distinguishable false below 35 points, where they cannot tell the two scatters apart
     */
    public record Plots(Plot normal, Plot weibull, boolean distinguishable) {
        private static final int TELLING = 35;
    }

    /** A straight plot supports its scatter. */
    public record Plot(double rSquared, List<PlotPoint> points) {}

    /** A residual in decades of life, with the standard score of its plotting position. */
    public record PlotPoint(double residual, double score) {}
}
