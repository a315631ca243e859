package io.snstream.comparison;

import io.snstream.schemas.report.ComparedSeries.RatioAtLife;
import io.snstream.schemas.report.ComparedSeries.RatioAtStress;
import io.snstream.schemas.report.Comparison.ComparisonTests;
import io.snstream.schemas.report.Comparison.ParallelLines;
import io.snstream.schemas.report.Interval;
import io.snstream.statistics.comparison.SeriesComparison;
import io.snstream.statistics.curve.TestedRange;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.numeric.Rounding;
import io.snstream.statistics.regression.SignificanceTest;
import io.snstream.statistics.regression.TooFewTestsException;
import io.snstream.statistics.specimen.Specimens;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tests between the series that have a failure, and each one's ratios to the first. */
final class SeriesRatios {
    /** The stresses and lives along the curve are rounded to so many digits. */
    private static final int STRESS_DIGITS = 4;

    private static final int LIFE_DIGITS = 2;

    private final List<TestSeries> failed;
    private final double confidence;
    private final SeriesComparison lines;

    /** The same lines with no slope fixed, which can show whether the slopes differ. */
    private final SeriesComparison free;

    private final Optional<SignificanceTest> slopeTest;

    /** Throws {@link TooFewTestsException} where the specimens allow no comparison. */
    SeriesRatios(SeriesSet all) {
        TestSeries first = all.series().get(0);
        failed = all.series().stream().filter(one -> one.failures() > 0).toList();
        if (first.failures() == 0 && failed.size() > 1) {
            throw new TooFewTestsException("Put a series with failures first, to compare the others with it.");
        }
        confidence = all.tolerance().confidence();
        List<Specimens> specimens = failed.stream().map(TestSeries::specimens).toList();
        lines = SeriesComparison.of(specimens, all.assumptions());
        free = all.assumptions().fixedSlope().isEmpty() ? lines : withFreeSlope(specimens, lines);
        slopeTest = free.slopeTest();
    }

    private static SeriesComparison withFreeSlope(List<Specimens> specimens, SeriesComparison fixed) {
        try {
            return SeriesComparison.of(specimens, Assumptions.NONE);
        } catch (TooFewTestsException e) {
            return fixed;
        }
    }

    ComparisonTests tests() {
        return new ComparisonTests(
                lines.scatterTest().map(Reported::test).orElse(null),
                slopeTest.map(Reported::test).orElse(null),
                Reported.test(lines.offsetTest()));
    }

    Optional<SignificanceTest> curvatureTest() {
        return free.curvatureTest();
    }

    ParallelLines parallelLines() {
        return new ParallelLines(
                lines.slope(confidence).map(Reported::interval).orElse(null),
                Reported.number(lines.scatter()),
                lines.exact());
    }

    /** Each of these is for a series with a failure. */
    Interval life(TestSeries series) {
        return Reported.interval(lines.lifeRatio(failed.indexOf(series), confidence));
    }

    @Nullable
    Interval strength(TestSeries series) {
        return lines.strengthRatio(failed.indexOf(series), confidence)
                .map(Reported::interval)
                .orElse(null);
    }

    @Nullable
    Double scatter(TestSeries series) {
        return Reported.number(lines.scatter(failed.indexOf(series)));
    }

    /** Where the slopes differ: over the stresses at which both this series and the first have failed. */
    List<RatioAtStress> livesAlong(TestSeries series) {
        return shared(series, TestedRange::lowestFailure, TestedRange::highestFailure, STRESS_DIGITS)
                .flatMap(stress -> free
                        .lifeRatioAt(failed.indexOf(series), stress, confidence)
                        .map(ratio -> new RatioAtStress(stress, Reported.interval(ratio)))
                        .stream())
                .toList();
    }

    /** Likewise, over the lives that both have reached. */
    List<RatioAtLife> strengthsAlong(TestSeries series) {
        return shared(series, TestedRange::shortestFailure, TestedRange::longestTest, LIFE_DIGITS)
                .flatMap(cycles -> free
                        .strengthRatioAt(failed.indexOf(series), cycles, confidence)
                        .map(ratio -> new RatioAtLife(cycles, Reported.interval(ratio)))
                        .stream())
                .toList();
    }

    /** The ends and the middle of what the series and the first have both tested. */
    private Stream<Double> shared(
            TestSeries series, ToDoubleFunction<TestedRange> low, ToDoubleFunction<TestedRange> high, int digits) {
        if (slopeTest.filter(SignificanceTest::rejects).isEmpty()) {
            return Stream.empty();
        }
        TestedRange first = TestedRange.of(failed.get(0).specimens());
        TestedRange own = TestedRange.of(series.specimens());
        double from = Math.max(low.applyAsDouble(first), low.applyAsDouble(own));
        double to = Math.min(high.applyAsDouble(first), high.applyAsDouble(own));
        return from > to
                ? Stream.empty()
                : Stream.of(from, Math.sqrt(from * to), to)
                        .map(value -> Rounding.toDigits(value, digits))
                        .distinct();
    }
}
