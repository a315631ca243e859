package io.snstream.ingest.reading;

/** What the rows and columns of a file stand for. */
public enum FileLayout {
    /** Each row is a specimen. */
    SPECIMENS,
    /** All rows are the log of one test. */
    LOG,
    /** Each column holds the lives at one stress level. */
    LEVELS
}
