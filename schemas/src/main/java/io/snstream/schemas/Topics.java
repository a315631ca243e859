package io.snstream.schemas;

/** The names of the Kafka topics. */
public final class Topics {
    public static final String RIG_RESULTS = "fatigue.rig-results";
    public static final String CAMPAIGN_LOG = "fatigue.campaign-log";
    public static final String REJECTED = "fatigue.rejected";
    public static final String FITS = "fatigue.fits";
    public static final String REPORTS = "fatigue.reports";

    private Topics() {}
}
