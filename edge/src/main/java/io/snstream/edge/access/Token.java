package io.snstream.edge.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.schemas.Sha256;
import java.security.MessageDigest;
import java.util.Set;

/** The secret that identifies a person or a rig. A write token may also read and sign off. */
public record Token(String name, String secret, boolean writes, CampaignScope campaigns) {

    public Caller caller() {
        return new Caller(name, writes ? Set.of(Role.values()) : Set.of(Role.READ), campaigns);
    }

    @Override
    public String toString() {
        return name;
    }

    /** Compares in constant time. */
    static boolean same(String one, String other) {
        return MessageDigest.isEqual(digest(one), digest(other));
    }

    private static byte[] digest(String text) {
        return Sha256.digest().digest(text.getBytes(UTF_8));
    }
}
