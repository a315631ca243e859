package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNullElse;

import io.snstream.fit.figure.Figures;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimens;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stresses and lives at which curves are reported.
 *
 * @param whole the stresses to plot, whatever the settings name
 * @param lowest stress at which a specimen failed
 * @param highest stress at which a specimen failed
 * @param shortest life of a failure
 * @param longest count of any specimen
 */
record Grid(
        List<Double> stresses,
        List<Double> whole,
        List<Double> lives,
        double lowest,
        double highest,
        double shortest,
        double longest) {
    private static final int POINTS = 50;
    private static final double BELOW = 0.8;
    private static final double ABOVE = 1.1;
    private static final MathContext STRESS_DIGITS = new MathContext(4);
    private static final int MAX_DECADES = 12;

    /** For specimens of which at least one has failed. */
    static Grid of(Specimens specimens, FitSettings fitSettings) {
        DoubleSummaryStatistics stress = new DoubleSummaryStatistics();
        DoubleSummaryStatistics logLife = new DoubleSummaryStatistics();
        for (Sample sample : List.of(specimens.failures(), specimens.runouts())) {
            IntStream.range(0, sample.size()).mapToDouble(sample::stress).forEach(stress);
            IntStream.range(0, sample.size()).mapToDouble(sample::logLife).forEach(logLife);
        }
        Sample failures = specimens.failures();
        double shortest = IntStream.range(0, failures.size())
                .mapToDouble(failures::logLife)
                .min()
                .orElseThrow();
        List<Double> whole = spaced(BELOW * stress.getMin(), ABOVE * stress.getMax(), POINTS);
        return new Grid(
                requireNonNullElse(fitSettings.at(), whole),
                whole,
                fitSettings.lives() != null ? fitSettings.lives() : decades(shortest, logLife.getMax()),
                failures.stress(0),
                failures.stress(failures.size() - 1),
                Math.pow(10, shortest),
                Math.pow(10, logLife.getMax()));
    }

    /** Evenly spaced on a logarithmic axis, and rounded so that people can read them. */
    static List<Double> spaced(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Figures.rounded(from * Math.pow(to / from, i / (count - 1.0)), STRESS_DIGITS))
                .distinct()
                .toList();
    }

    /** For the recipes, whose curves are nearly straight: every fourth stress, unless the settings name them. */
    List<Double> few(FitSettings fitSettings) {
        return fitSettings.at() != null
                ? stresses
                : IntStream.range(0, stresses.size())
                        .filter(i -> i % 4 == 0)
                        .mapToObj(stresses::get)
                        .toList();
    }

    boolean extrapolates(double stress) {
        return stress < lowest || stress > highest;
    }

    private static List<Double> decades(double fromLog, double toLog) {
        int last = (int) Math.ceil(toLog);
        return IntStream.rangeClosed(Math.max((int) Math.ceil(fromLog), last - MAX_DECADES + 1), last)
                .mapToObj(decade -> Figures.of(Math.pow(10, decade)))
                .toList();
    }
}
