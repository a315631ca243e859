package io.snstream.schemas.event;

/** Where the crack started. */
public enum Origin {
    SURFACE,
    INTERNAL
}
