package io.snstream.standalone.demo;

import static java.util.Objects.requireNonNull;

import io.snstream.ingest.file.LabFile;
import io.snstream.ingest.reading.Options;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Table 5 of Ronold and Echtermeyer (Safety 8, 2022, 1), one specimen after another. */
final class PublishedDataFeed implements Feed {
    private static final String CAMPAIGN = "shear-dry";
    private static final String CREDIT = "Measured by Echtermeyer, Ekeberg and Sund (2004)";
    private static final int TICKS_PER_ROW = 2;

    private final Deque<LogRecord> rows;
    private int tick;

    PublishedDataFeed() {
        try (InputStream in = PublishedDataFeed.class.getResourceAsStream("/examples/interlaminar-shear.csv")) {
            rows = new ArrayDeque<>(LabFile.read(requireNonNull(in).readAllBytes(), CAMPAIGN, Options.NONE)
                    .records());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String campaign() {
        return CAMPAIGN;
    }

    @Override
    public List<RigMessage> next() {
        if (tick++ % TICKS_PER_ROW != 0) {
            return List.of();
        }
        Result row = requireNonNull(rows.remove().result());
        return List.of(
                RigMessage.of(CAMPAIGN, row.specimen(), row.stress(), row.cycles(), row.outcome(), null, CREDIT));
    }

    @Override
    public boolean done() {
        return rows.isEmpty();
    }
}
