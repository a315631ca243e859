package io.snstream.report.view;

/** Where a report is shown. */
public enum Medium {
    TERMINAL,
    PRINT,
    DASHBOARD
}
