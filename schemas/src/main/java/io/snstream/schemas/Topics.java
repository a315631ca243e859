package io.snstream.schemas;

/** The names of the Kafka topics. */
public final class Topics {
    public static final String RIG_RESULTS = "fatigue.rig-results";
    public static final String CAMPAIGN_LOG = "fatigue.campaign-log";
    public static final String REJECTED = "fatigue.rejected";
    public static final String FITS = "fatigue.fits";
    public static final String REPORTS = "fatigue.reports";

    public static final String ALERTS = "fatigue.alerts";

    /** On a snapshot that is the first to hold a result: when that was accepted, in milliseconds of the epoch. */
    public static final String ACCEPTED_HEADER = "snstream-accepted";

    private Topics() {}
}
