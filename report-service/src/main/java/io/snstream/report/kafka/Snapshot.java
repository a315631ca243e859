package io.snstream.report.kafka;

import io.snstream.schemas.report.CampaignSummary;
import io.snstream.schemas.report.Outline;

/** A report that is to be published: its bytes, and what the service reads of them. */
final class Snapshot {
    final byte[] json;
    final Outline outline;
    final CampaignSummary summary;

    /** Throws {@link java.io.UncheckedIOException} where the JSON is no report. */
    Snapshot(byte[] json) {
        this.json = json;
        outline = Outline.read(json);
        summary = outline.summary();
    }
}
