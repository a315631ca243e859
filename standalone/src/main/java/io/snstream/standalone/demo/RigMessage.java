package io.snstream.standalone.demo;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.snstream.schemas.event.Origin;
import io.snstream.schemas.event.Outcome;
import org.jspecify.annotations.Nullable;

/** What a rig sends to Kafka. A final result has an id, so a demo that is run again on the same data adds nothing. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record RigMessage(
        String campaign,
        String specimen,
        double stress,
        double cycles,
        Outcome outcome,
        @Nullable Origin origin,
        String unit,
        @Nullable String rig,
        @Nullable String id,
        String note) {
    static RigMessage of(
            String campaign,
            String specimen,
            double stress,
            double cycles,
            Outcome outcome,
            @Nullable String rig,
            String note) {
        return new RigMessage(
                campaign,
                specimen,
                stress,
                cycles,
                outcome,
                null,
                "MPa",
                rig,
                outcome == Outcome.RUNNING ? null : specimen,
                note);
    }

    RigMessage correctedTo(Origin found) {
        return new RigMessage(
                campaign, specimen, stress, cycles, outcome, found, unit, rig, specimen + "-origin", note);
    }
}
