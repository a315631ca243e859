package io.snstream.schemas.report;

import io.snstream.schemas.event.Measure;
import org.jspecify.annotations.Nullable;

/** What the stresses of a report are in, as far as the settings or the results say. */
public record Conditions(
        @Nullable String unit,
        @Nullable Measure measure,
        @Nullable Double rRatio) {}
