package io.snstream.ingest.reading;

import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.LogRecord;
import java.util.List;

/** The results of one file, and how they were read. */
public record Reading(List<LogRecord> records, FileReading account) {

    /** Throws if a column has sent rows to another campaign than the one that the file was sent to. */
    public Reading requireWithin(String campaign) {
        for (String other : account.campaigns().keySet()) {
            if (account.columns().containsKey("campaign")
                    && !other.equals(campaign)
                    && !other.startsWith(campaign + "-")) {
                throw Choices.refusal(
                        "the table has rows of campaign \"" + other + "\" and was sent to \"" + campaign
                                + "\". Send each campaign's rows to that campaign",
                        Choices.of("all belong to this one", "column=campaign=none"));
            }
        }
        return this;
    }
}
