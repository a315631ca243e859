package io.snstream.edge.kafka;

import io.snstream.schemas.event.LogRecord;
import org.jspecify.annotations.Nullable;

/**
 * What lies at one offset of the log.
 *
 * @param campaign whose it is, which an unreadable record may still tell by its key
 * @param record present where it could be read and lies in its campaign's partition
 * @param fault why it is absent
 */
public record LogEntry(
        @Nullable String campaign,
        @Nullable LogRecord record,
        @Nullable String fault) {}
