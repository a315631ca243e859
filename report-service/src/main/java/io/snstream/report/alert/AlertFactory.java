package io.snstream.report.alert;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.schemas.Json;
import io.snstream.schemas.event.Requirement;
import io.snstream.schemas.report.Alert;
import io.snstream.schemas.report.Warning;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the alerts of one report. */
record AlertFactory(String campaign, long version, Instant time) {

    Alert of(Alert.Kind kind, String cause, String text, @Nullable String specimen) {
        return of(kind, cause, text, specimen, null, List.of());
    }

    /** The cause is encoded, so that an id is plain ASCII whatever a specimen is called. */
    Alert of(
            Alert.Kind kind,
            String cause,
            String text,
            @Nullable String specimen,
            @Nullable Requirement requirement,
            List<Warning> warnings) {
        return new Alert(
                Json.SCHEMA_VERSION,
                campaign + "/" + Json.name(kind) + "/" + URLEncoder.encode(cause, UTF_8),
                campaign,
                kind,
                campaign + ": " + text,
                time.truncatedTo(ChronoUnit.MILLIS).toString(),
                version,
                specimen,
                requirement,
                warnings);
    }
}
