package io.snstream.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** Requests that Java's own client would not make. */
final class RawHttp {
    private RawHttp() {}

    /** A connection on which the head of a request has been sent. */
    static Socket begin(Http http, String line, String... headers) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), http.port());
        socket.setSoTimeout((int) Child.TIMEOUT.toMillis());
        socket.getOutputStream()
                .write((line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n").getBytes(UTF_8));
        return socket;
    }

    static int status(Http http, String line, String... headers) throws IOException {
        try (Socket socket = begin(http, line, headers)) {
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }
}
