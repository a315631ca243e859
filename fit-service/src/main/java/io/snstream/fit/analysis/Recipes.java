package io.snstream.fit.analysis;

import io.snstream.fit.selection.Selection;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.E739Entry;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.StaircaseEntry;
import io.snstream.schemas.report.Status;
import io.snstream.statistics.classical.E739;
import io.snstream.statistics.classical.Staircase;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The report's {@code classical} section. */
final class Recipes {
    private static final String E739_ASSUMES =
            "Log life is normal, with one variance, about a straight line in log stress. Failures only: run-outs are left out, and a fixed slope is not used. The band holds the whole median line; it is no design curve.";

    private static final String STAIRCASE_ASSUMES =
            "Strength is normal on the scale of the steps, and each test is one step below a failure or above a run-out, in the order in which they finished. Lives are not used. The strength is a median, and no design value.";

    private Recipes() {}

    /** From results in the order in which they first finished. */
    static StaircaseEntry staircase(List<Result> finished) {
        return Staircase.within(finished.stream().map(Selection::specimen).toList())
                .map(found -> new StaircaseEntry(
                        Status.FITTED,
                        null,
                        STAIRCASE_ASSUMES,
                        new StaircaseEntry.Numbers(
                                finished.subList(found.from(), found.to()).stream()
                                        .map(Result::specimen)
                                        .toList(),
                                found.cycles(),
                                Figures.of(found.median()),
                                found.scale() == StressScale.LOGARITHMIC,
                                Figures.of(found.step()),
                                found.deviation().isPresent()
                                        ? Figures.of(found.deviation().getAsDouble())
                                        : null)))
                .orElseGet(() -> new StaircaseEntry(
                        Status.INSUFFICIENT_DATA,
                        "No " + Staircase.FEWEST_TESTS
                                + " tests in a row form a staircase. Go one equal step down after each failure and up after each run-out, with one run-out count.",
                        STAIRCASE_ASSUMES,
                        null));
    }

    static E739Entry e739(Specimens specimens, Question question) {
        int leftOut = specimens.runouts().size();
        return E739.obstacle(specimens)
                .map(obstacle ->
                        new E739Entry(ModelResult.status(obstacle), obstacle.reason(), E739_ASSUMES, leftOut, null))
                .orElseGet(() -> new E739Entry(Status.FITTED, null, E739_ASSUMES, leftOut, line(specimens, question)));
    }

    private static E739Entry.Line line(Specimens specimens, Question question) {
        E739 e739 = E739.of(specimens);
        double confidence = question.tolerance().confidence();
        Interval intercept = Figures.of(e739.intercept(confidence));
        Interval slope = Figures.of(e739.slope(confidence));
        Interval deviation = Figures.of(e739.standardDeviation(confidence));
        return new E739Entry.Line(
                intercept.estimate(),
                slope.estimate(),
                deviation.estimate(),
                Figures.of(e739.rSquared()),
                new TreeMap<>(Map.of("intercept", intercept, "slope", slope, "standardDeviation", deviation)),
                Grid.of(specimens, question).stresses().stream()
                        .map(stress -> new E739Entry.BandPoint(stress, Figures.of(e739.band(stress, confidence))))
                        .toList(),
                e739.lackOfFit()
                        .map(test -> new E739Entry.LackOfFit(
                                Figures.of(test.f()),
                                test.numeratorDegrees(),
                                test.denominatorDegrees(),
                                Figures.of(test.pValue())))
                        .orElse(null));
    }
}
