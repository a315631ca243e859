package io.snstream.edge.kafka;

/** The Kafka cluster cannot be reached, or its topics would lose or split campaigns. The message says what to do. */
public final class UnusableClusterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnusableClusterException(String message) {
        super(message);
    }
}
