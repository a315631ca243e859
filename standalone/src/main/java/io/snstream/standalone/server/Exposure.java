package io.snstream.standalone.server;

import static java.util.Objects.requireNonNull;

import io.snstream.edge.access.Tokens;
import io.snstream.ingest.input.BadInputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the server can be reached, and by whom. */
public final class Exposure {
    private final String host;
    private final int port;
    private final Optional<Certificate> certificate;
    private final Optional<RigDoor> rigs;

    private Exposure(String host, int port, Optional<Certificate> certificate, Optional<RigDoor> rigs) {
        this.host = host;
        this.port = port;
        this.certificate = certificate;
        this.rigs = rigs;
    }

    /** Throws before anything listens, if other machines could get in without a token. */
    public static Exposure of(String host, int port, Optional<Certificate> certificate, @Nullable String rigAddress) {
        Tokens tokens = tokens(host);
        if (rigAddress != null && (!tokens.required() || certificate.isEmpty())) {
            throw new BadInputException("--rig-address", "needs tokens, --certificate and --key. See docs/access.md");
        }
        Optional<RigDoor> rigs = Optional.ofNullable(rigAddress)
                .map(address -> RigDoor.of(host, address, certificate.orElseThrow(), tokens));
        if (Tokens.isLoopback(host)
                && rigs.filter(door -> !Tokens.isLoopback(door.name())).isPresent()) {
            throw new BadInputException("--rig-address", "needs a --host that other machines reach, such as 0.0.0.0");
        }
        return new Exposure(host, port, certificate, rigs);
    }

    Optional<RigDoor> rigs() {
        return rigs;
    }

    String url() {
        return (certificate.isPresent() ? "https://" : "http://")
                + rigs.map(RigDoor::name).orElse(Ports.bracketed(host)) + ":" + port;
    }

    /** Whether the network could read a token. */
    boolean overheard() {
        return certificate.isEmpty() && !Tokens.isLoopback(host);
    }

    void requireFreePorts() {
        Ports.requireFree(host, port, "--port");
        rigs.ifPresent(door -> Ports.requireFree(host, door.port(), "--rig-address"));
    }

    /** For Quarkus. */
    Map<String, String> httpSettings() {
        Map<String, String> settings = new HashMap<>();
        settings.put("quarkus.http.host", host);
        settings.put(certificate.isPresent() ? "quarkus.http.ssl-port" : "quarkus.http.port", Integer.toString(port));
        certificate.ifPresent(files -> {
            settings.put("quarkus.http.insecure-requests", "disabled");
            settings.put("quarkus.tls.key-store.pem.0.cert", files.chain().toString());
            settings.put("quarkus.tls.key-store.pem.0.key", files.key().toString());
        });
        return settings;
    }

    private static Tokens tokens(String host) {
        try {
            return Tokens.of(System.getenv()).toListenOn(host);
        } catch (IllegalArgumentException e) {
            throw new UnavailableException(requireNonNull(e.getMessage()));
        }
    }
}
