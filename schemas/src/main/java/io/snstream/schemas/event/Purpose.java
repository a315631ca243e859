package io.snstream.schemas.event;

/** What a curve is for. It sets the least number of failures, and the replication. */
public enum Purpose {
    EXPLORATORY,
    RESEARCH,
    DESIGN,
    RELIABILITY
}
