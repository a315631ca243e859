package io.snstream.statistics.level;

import io.snstream.statistics.numeric.Maxima;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/** A Weibull distribution that starts at a minimum life, its {@code location}. */
public record ShiftedWeibull(double shape, double scale, double location) {
    /** The location is sought up to this many decades closer to the first failure than 0 is, in so many steps. */
    private static final double DECADES = 5;

    private static final int STEPS = 100;

    /**
     * The highest interior maximum with a location from 0 up, if there is one. The likelihood itself has no bound as the
     * location nears the first failure.
     */
    public static Optional<ShiftedWeibull> fit(Lives lives) {
        DoubleUnaryOperator location = nearness -> -lives.failures()[0] * Math.expm1(-nearness * Math.log(10));
        DoubleUnaryOperator profile = nearness -> {
            Lives after = lives.after(location.applyAsDouble(nearness));
            return Weibull.fit(after).logLikelihood(after);
        };
        double step = DECADES / STEPS;
        double[] values = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> profile.applyAsDouble(i * step))
                .toArray();
        return IntStream.range(0, STEPS)
                .filter(i -> (i == 0 || values[i] > values[i - 1]) && values[i] >= values[i + 1])
                .mapToObj(i -> Maxima.between(profile, Math.max(0, i - 1) * step, (i + 1) * step, 1e-9))
                .max(Comparator.comparingDouble(UnivariatePointValuePair::getValue))
                .map(peak -> peak.getPoint() < step && peak.getValue() <= values[0] + 1e-12
                        ? 0
                        : location.applyAsDouble(peak.getPoint()))
                .map(start -> {
                    Weibull weibull = Weibull.fit(lives.after(start));
                    return new ShiftedWeibull(weibull.shape(), weibull.scale(), start);
                });
    }
}
