package io.snstream.ingest.reading;

/** What a column of lives is given in. */
public enum LifeUnit {
    CYCLES,
    THOUSANDS,
    MILLIONS,
    REVERSALS,
    LOG10,
    LN
}
