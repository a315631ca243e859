package io.snstream.schemas.report;

/** Whether a model has numbers. All but the first come with a reason. */
public enum Status {
    FITTED,
    INSUFFICIENT_DATA,
    NOT_IDENTIFIABLE,
    FAILED,
    PENDING
}
