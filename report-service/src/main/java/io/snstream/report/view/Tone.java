package io.snstream.report.view;

/** How some text stands out. Its name in JSON is its class in both style sheets. */
public enum Tone {
    PLAIN,
    /** Small print. */
    SOFT,
    GOOD,
    UNMET,
    WARNING,
    /** The verdict, where all is well. */
    VERDICT_GOOD,
    VERDICT_UNMET
}
