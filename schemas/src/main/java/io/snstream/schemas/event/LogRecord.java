package io.snstream.schemas.event;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.snstream.schemas.Json;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One record of the campaign log: a result or a campaign's settings.
 *
 * @param id lets a final result that is delivered again be ignored
 * @param accepted when and from whom a log first took it
 * @param imported the same for this log, where it is a copy from another
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LogRecord(
        int schemaVersion,
        String campaign,
        @Nullable String id,
        @Nullable Result result,
        @Nullable Settings settings,
        @Nullable Stamp accepted,
        @Nullable Stamp imported) {
    /** "." and ".." are left out, since no URL could name them. */
    private static final Pattern CAMPAIGN = Pattern.compile("(?!\\.{1,2}$)[A-Za-z0-9._-]{1,100}");

    public LogRecord {
        if (schemaVersion != Json.SCHEMA_VERSION) {
            throw new IllegalArgumentException("schema version " + schemaVersion + " is not known to this version");
        }
        if (!isCampaign(campaign) || (result == null) == (settings == null)) {
            throw new IllegalArgumentException("a record names a campaign, and holds either a result or settings");
        }
    }

    public static LogRecord of(String campaign, @Nullable String id, Result result) {
        return new LogRecord(Json.SCHEMA_VERSION, campaign, id, result, null, null, null);
    }

    public static LogRecord of(String campaign, Settings settings) {
        return new LogRecord(Json.SCHEMA_VERSION, campaign, null, null, settings, null, null);
    }

    /** As a log stores it. A copy from another log keeps its first stamp. */
    public LogRecord stamped(Stamp stamp) {
        return accepted == null
                ? new LogRecord(schemaVersion, campaign, id, result, settings, stamp, null)
                : new LogRecord(schemaVersion, campaign, id, result, settings, accepted, stamp);
    }

    /** Whether it is progress, of which the log keeps only the newest. */
    public boolean holdsProgress() {
        return result != null && !result.finished();
    }

    public static boolean isCampaign(String name) {
        return CAMPAIGN.matcher(name).matches();
    }
}
