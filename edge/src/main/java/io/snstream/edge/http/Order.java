package io.snstream.edge.http;

/** The order in which a request is checked. Both come before Quarkus's own size check, whose answer has no body. */
final class Order {
    static final int GATE = -1100;
    static final int BODY_LIMITS = -1000;

    private Order() {}
}
