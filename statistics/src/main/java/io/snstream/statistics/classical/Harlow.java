package io.snstream.statistics.classical;

import io.snstream.statistics.level.Lives;
import io.snstream.statistics.level.Weibull;
import io.snstream.statistics.model.Coleman;
import io.snstream.statistics.specimen.Level;
import io.snstream.statistics.specimen.Specimens;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * Harlow's regressions of stress on the median lives of the levels, from their failures.
 *
 * @param line his Eq. 1, S = N^−m·e^b
 * @param twoTerm his Eq. 3; null below five levels
 * @param bilinear his Eq. 13; null below three levels
 */
public record Harlow(
        Line line, @Nullable TwoTerms twoTerm, @Nullable TwoLines bilinear) {

    public static Recipe<Harlow> of(Specimens specimens) {
        List<Level> levels = specimens.levels().stream()
                .filter(level -> !level.failures().isEmpty())
                .toList();
        return LeastSquares.falling(specimens)
                .then(
                        all -> regression(levels).getSlope() < 0
                                ? new Recipe.Done<>(new Harlow(
                                        line(levels),
                                        levels.size() < 5 ? null : TwoTerms.fit(levels),
                                        twoLines(levels)))
                                : Recipe.notIdentifiable(
                                        "The levels' median lives do not fall as stress rises. Test over a wider range of stress."));
    }

    static double median(Level level) {
        return StatUtils.percentile(Lives.of(level).failures(), 50);
    }

    private static SimpleRegression regression(List<Level> levels) {
        SimpleRegression regression = new SimpleRegression();
        levels.forEach(level -> regression.addData(Math.log(median(level)), Math.log(level.meanStress())));
        return regression;
    }

    private static Line line(List<Level> levels) {
        SimpleRegression regression = regression(levels);
        double m = -regression.getSlope();
        double b = regression.getIntercept();
        double rmse = Math.sqrt(levels.stream()
                .flatMap(level -> level.failures().stream())
                .mapToDouble(test -> Math.pow(Math.log(test.stress()) - b + m * Math.log(test.cycles()), 2))
                .average()
                .orElseThrow());
        OptionalDouble shape = levels.stream()
                .map(level -> Lives.of(new Level(level.stress(), level.failures(), List.of())))
                .filter(Lives::scatter)
                .mapToDouble(lives -> Weibull.fit(lives).shape())
                .average();
        // At the median, (β·S^ρ·N)^α is ln 2.
        double beta = Math.pow(Math.log(2), 1 / shape.orElse(1)) * Math.exp(-b / m);
        return new Line(
                m,
                b,
                regression.getRSquare(),
                rmse,
                b - 2 * rmse,
                shape.isPresent() && m > 0 && beta > 0 && Double.isFinite(beta)
                        ? new Coleman(shape.getAsDouble(), 1 / m, beta)
                        : null);
    }

    private static @Nullable TwoLines twoLines(List<Level> levels) {
        int count = levels.size();
        return IntStream.range(1, count - 1)
                .boxed()
                .filter(shared -> regression(levels.subList(0, shared + 1)).getSlope() < 0
                        && regression(levels.subList(shared, count)).getSlope() < 0)
                .min(Comparator.comparingDouble(
                        shared -> regression(levels.subList(0, shared + 1)).getSumSquaredErrors()
                                + regression(levels.subList(shared, count)).getSumSquaredErrors()))
                .map(shared -> {
                    Line low = line(levels.subList(shared, count));
                    Line high = line(levels.subList(0, shared + 1));
                    return new TwoLines(
                            levels.get(shared).meanStress(),
                            Math.exp((low.b() - high.b()) / (low.m() - high.m())),
                            low,
                            high);
                })
                .orElse(null);
    }

    /**
     * A line in natural logarithms, ln S = b − m·ln N.
     *
     * @param rmse of ln S, over all its failures
     * @param lowerB the intercept of the bound that lies 2·rmse lower
     * @param coleman from the levels' mean Weibull shape; null if no level has three failures
     */
    public record Line(
            double m,
            double b,
            double rSquared,
            double rmse,
            double lowerB,
            @Nullable Coleman coleman) {}

    /**
     * Two lines that share the level which leaves the least squared error.
     *
     * @param transitionCycles where they cross
     */
    public record TwoLines(double sharedStress, double transitionCycles, Line lowCycle, Line highCycle) {}
}
