package io.snstream.standalone.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports on 127.0.0.1. */
final class Loopback {
    static final String HOST = "127.0.0.1";

    private Loopback() {}

    /** Checked first, because a broker whose port is taken ends the JVM without a word. */
    static void requireFree(int port, String option) {
        try {
            bind(port);
        } catch (IOException e) {
            throw new UnavailableException(
                    "Port " + port + " cannot be used (" + e.getMessage() + "). Name another with " + option + ".");
        }
    }

    static int freePort() {
        try {
            return bind(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int bind(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port));
            return socket.getLocalPort();
        }
    }
}
