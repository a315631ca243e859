package io.snstream.standalone.server;

/** A server cannot be started or reached. The message tells a person what to do. */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnavailableException(String message) {
        super(message);
    }
}
