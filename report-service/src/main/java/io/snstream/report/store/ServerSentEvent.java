package io.snstream.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** A report framed as a server-sent event, once for all its readers. */
public final class ServerSentEvent {

    private static final byte[] START = "data: ".getBytes(UTF_8);

    private final byte[] bytes;

    private ServerSentEvent(byte[] bytes) {
        this.bytes = bytes;
    }

    /** From JSON on one line. */
    public static ServerSentEvent of(byte[] json) {
        return new ServerSentEvent(ByteBuffer.allocate(START.length + json.length + 2)
                .put(START)
                .put(json)
                .put((byte) '\n')
                .put((byte) '\n')
                .array());
    }

    /** The array is shared, so the caller must not change it. */
    public byte[] bytes() {
        return bytes;
    }
}
