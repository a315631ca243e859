package io.snstream.edge.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;

/** A secret that stands for a person or a rig. One that writes also reads. */
public record Token(String name, String secret, boolean writes) {

    /** What a browser keeps in the place of the secret. It opens the HTTP API alone, and not Kafka. */
    public String session() {
        return HexFormat.of().formatHex(digest("session " + secret));
    }

    @Override
    public String toString() {
        return name;
    }

    /** Takes the same time wherever the two differ. */
    static boolean same(String one, String other) {
        return MessageDigest.isEqual(digest(one), digest(other));
    }

    private static byte[] digest(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
