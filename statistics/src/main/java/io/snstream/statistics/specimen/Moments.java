package io.snstream.statistics.specimen;

/** Means of x and y, and the sums of squares and products about them. Updated as Welford does, without cancellation. */
public record Moments(int count, double meanX, double meanY, double sxx, double sxy, double syy) {
    static final Moments EMPTY = new Moments(0, 0, 0, 0, 0, 0);

    Moments plus(double x, double y) {
        double dx = x - meanX;
        double dy = y - meanY;
        double weight = count / (count + 1.0);
        return new Moments(
                count + 1,
                meanX + dx / (count + 1),
                meanY + dy / (count + 1),
                sxx + weight * dx * dx,
                sxy + weight * dx * dy,
                syy + weight * dy * dy);
    }

    /** The least-squares slope of y on x. */
    public double slope() {
        return sxy / sxx;
    }

    /** The sum of squared residuals about the line of this slope through the means. */
    public double squaredResiduals(double slope) {
        return Math.max(0, syy - 2 * slope * sxy + slope * slope * sxx);
    }
}
