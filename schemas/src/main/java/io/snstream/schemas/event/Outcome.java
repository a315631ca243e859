package io.snstream.schemas.event;

/** How a test ended, or that it has not. */
public enum Outcome {
    FAILURE,
    /** Stopped unbroken, at any count. */
    RUNOUT,
    /** Progress. It counts as a run-out at its present count. */
    RUNNING,
    /** A strength test. */
    STATIC,
    /** A grip failure or the like: kept, and never fitted. */
    INVALID
}
