package io.snstream.standalone.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** This machine's ports. */
public final class Ports {
    public static final int HIGHEST = 65_535;

    static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    /** Checked in advance, because a broker whose port is taken ends the JVM with no message. */
    static void requireFree(String host, int port, String option) {
        try {
            bind(host, port);
        } catch (IOException e) {
            throw new UnavailableException("Port " + port + " of " + host + " cannot be used (" + e.getMessage()
                    + "). Name another with " + option + ".");
        }
    }

    /** A free port on loopback. */
    static int free() {
        try {
            return bind(LOOPBACK, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The host as it is written before a port: an IPv6 address gets brackets. */
    static String bracketed(String host) {
        return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    }

    private static int bind(String host, int port) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getAllByName(host)[0], port));
            return socket.getLocalPort();
        }
    }
}
