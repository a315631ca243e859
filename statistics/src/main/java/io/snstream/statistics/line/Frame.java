package io.snstream.statistics.line;

import io.snstream.statistics.specimen.Moments;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.StressScale;
import java.util.OptionalDouble;

/**
 * Standard coordinates for a line: u is x about the failures' mean, and v is the residual from their least-squares
 * line, each divided by its root mean square. Over the failures 1, u and v are orthonormal, whatever the units.
 *
 * <p>With a fixed slope, v is the residual from the line of that slope and u is 0 everywhere.
 *
 * @param perX the change in u for a unit of x
 * @param spread the root mean square of the residuals, in decades of life
 */
record Frame(StressScale scale, int failures, double meanX, double meanY, double perX, double slope, double spread) {
    static Frame of(Sample failures, StressScale scale, OptionalDouble fixedSlope) {
        Moments moments = failures.moments(scale);
        int count = moments.count();
        double slope = fixedSlope.orElseGet(moments::slope);
        double perX = fixedSlope.isPresent() ? 0 : Math.sqrt(count / moments.sxx());
        double spread = Math.sqrt(moments.squaredResiduals(slope) / count);
        return new Frame(scale, count, moments.meanX(), moments.meanY(), perX, slope, spread);
    }

    boolean slopeIsFixed() {
        return perX == 0;
    }

    /** The degrees of freedom of the failures' residuals. */
    int degreesOfFreedom() {
        return failures - (slopeIsFixed() ? 1 : 2);
    }

    double u(double x) {
        return (x - meanX) * perX;
    }

    double v(double x, double logLife) {
        return (logLife - meanY - slope * (x - meanX)) / spread;
    }

    double logLife(double x, double v) {
        return meanY + slope * (x - meanX) + spread * v;
    }

    /** The slope in the data's units of a line whose v rises by {@code tilt} for a unit of u. */
    double slopeAt(double tilt) {
        return slope + tilt * spread * perX;
    }

    /** The coordinates here of the line that has {@code line} in another frame. */
    Vector adopt(Vector line, Frame other) {
        double tau = line.tau() * spread / other.spread;
        double level = v(meanX, other.logLife(meanX, (line.a() + line.b() * other.u(meanX)) / line.tau()));
        double tilt = slopeIsFixed() ? 0 : (other.slopeAt(line.b() / line.tau()) - slope) / (spread * perX);
        return new Vector(level * tau, tilt * tau, tau);
    }
}
