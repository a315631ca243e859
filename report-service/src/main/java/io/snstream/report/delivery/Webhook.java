package io.snstream.report.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.Alert;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.concurrent.CompletionStage;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Posts alerts to one address, signed with HMAC-SHA256 over the time and the body. It follows no redirect. */
final class Webhook {

    private static final int MIN_SECRET_LENGTH = 16;
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final String WORD_JOINER = "\u2060";

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    private final URI address;
    private final SecretKeySpec key;

    /** No message shows the address, which is often a secret itself. */
    Webhook(String url, String secret) {
        try {
            address = URI.create(url);
            HttpRequest.newBuilder(address).build();
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException(
                    "SNSTREAM_WEBHOOK_URL must be an address that begins with http:// or https://.");
        }
        if (address.getUserInfo() != null) {
            throw new ConfigurationException(
                    "SNSTREAM_WEBHOOK_URL may hold no user or password. The receiver knows us by the signature.");
        }
        if (secret.length() < MIN_SECRET_LENGTH) {
            throw new ConfigurationException("A webhook is signed, so SNSTREAM_WEBHOOK_SECRET must be set, to at least "
                    + MIN_SECRET_LENGTH + " characters.");
        }
        key = new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256");
    }

    /** Fails unless the answer is a 2xx. The body is not read, so an endless one cannot block delivery. */
    CompletionStage<Void> post(Alert alert) {
        byte[] body = Json.write(((ObjectNode) Json.tree(alert)).put("text", escapedForChat(alert.text())));
        String time = Long.toString(Instant.now().getEpochSecond());
        HttpRequest request = HttpRequest.newBuilder(address)
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .header("Snstream-Timestamp", time)
                .header("Snstream-Signature", "sha256=" + signature(time, body))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return client.sendAsync(request, HttpResponse.BodyHandlers.ofInputStream())
                .thenAccept(Webhook::check);
    }

    private static void check(HttpResponse<InputStream> response) {
        try {
            response.body().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (response.statusCode() / 100 != 2) {
            throw new IllegalStateException("the receiver answered " + response.statusCode());
        }
    }

    /** Escapes text so that a chat tool shows a specimen's name literally, and not as a link, a tag or a mention. */
    static String escapedForChat(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "@" + WORD_JOINER)
                .replace("](", "]" + WORD_JOINER + "(")
                .replaceAll("\\p{Cc}", " ");
    }

    private String signature(String time, byte[] body) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            mac.update((time + ".").getBytes(UTF_8));
            return HexFormat.of().formatHex(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
