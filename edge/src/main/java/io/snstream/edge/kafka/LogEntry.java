package io.snstream.edge.kafka;

import io.snstream.schemas.event.LogRecord;
import org.jspecify.annotations.Nullable;

/**
 * The content of one offset of the log.
 *
 * @param campaign the record's campaign; for an unreadable record it comes from the key
 * @param record present if it could be read and is in its campaign's partition
 * @param fault why the record is absent
 */
public record LogEntry(
        @Nullable String campaign,
        @Nullable LogRecord record,
        @Nullable String fault) {}
