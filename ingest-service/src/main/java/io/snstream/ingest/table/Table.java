package io.snstream.ingest.table;

import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.LogRecord;
import java.util.List;

/** The results of one file, and how they were read. */
public record Table(List<LogRecord> records, FileReading reading) {}
