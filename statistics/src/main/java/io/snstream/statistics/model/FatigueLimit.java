package io.snstream.statistics.model;

/** The stress below which a specimen never fails. It varies between specimens, and its logarithm is normal. */
public interface FatigueLimit {

    /** The median, with its two-sided likelihood-ratio interval. */
    Estimate median(double confidence);

    /** The estimate of the limit that the share {@code survival} of specimens exceeds. */
    double quantile(double survival);

    /** The one-sided lower bound on {@link #quantile}; 0 if the data cannot show that there is a limit. */
    double characteristic(Tolerance tolerance);
}
