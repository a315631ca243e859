package io.snstream.schemas.event;

/** Which size of the load cycle a stress is. */
public enum Measure {
    AMPLITUDE,
    RANGE,
    /** The largest absolute stress. */
    MAXIMUM
}
