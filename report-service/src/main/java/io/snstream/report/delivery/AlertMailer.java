package io.snstream.report.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.mutiny.Uni;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.Alert;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Mails alerts as plain text. No header holds anything that a user wrote but the campaign's id. */
final class AlertMailer {

    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final ReactiveMailer mailer;
    private final List<String> recipients;

    AlertMailer(ReactiveMailer mailer, List<String> recipients, Optional<String> sender) {
        this.mailer = mailer;
        this.recipients = recipients.stream().map(String::strip).toList();
        if (sender.isEmpty()) {
            throw new ConfigurationException("Mail needs a sender, so QUARKUS_MAILER_FROM must be set.");
        }
        for (String address : this.recipients) {
            if (!address.matches("[^@\\s<>]+@[^@\\s<>]+")) {
                throw new ConfigurationException(
                        "SNSTREAM_MAIL_TO must be addresses with commas between them, but has \"" + address + "\".");
            }
        }
    }

    /** The Message-ID follows from the alert, so that a mail program can show a repeated one once. */
    Uni<Void> send(Alert alert) {
        Mail mail = new Mail()
                .setTo(recipients)
                .setSubject("[snstream] " + alert.campaign() + ": " + Json.name(alert.kind()))
                .setText(alert.text() + "\n\nAlert " + alert.id() + ", raised " + alert.time() + "\n")
                .addHeader(
                        "Message-ID",
                        "<" + UUID.nameUUIDFromBytes((alert.id() + alert.time()).getBytes(UTF_8)) + "@snstream>")
                .addHeader("Auto-Submitted", "auto-generated");
        return mailer.send(mail).ifNoItem().after(TIMEOUT).fail();
    }
}
