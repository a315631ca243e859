package io.snstream.statistics.curve;

import java.util.List;
import org.hipparchus.stat.regression.SimpleRegression;

/** A line through some observations, y = level + slope·x, to start a search from. */
public record Regression(double level, double slope, double sigma) {
    /** A start with less scatter than this would lie on a spike of the likelihood. */
    private static final double MIN_SIGMA = 0.05;

    /** By least squares. The slope is NaN if they have one stress. */
    public static Regression of(List<Observation> points) {
        SimpleRegression regression = new SimpleRegression();
        points.forEach(point -> regression.addData(point.x(), point.y()));
        return of(points, regression.getSlope());
    }

    public static Regression of(List<Observation> points, double slope) {
        double sum = 0;
        double squares = 0;
        for (Observation point : points) {
            double level = point.y() - slope * point.x();
            sum += level;
            squares += level * level;
        }
        double mean = sum / points.size();
        return new Regression(
                mean, slope, Math.sqrt(Math.max(MIN_SIGMA * MIN_SIGMA, squares / points.size() - mean * mean)));
    }
}
