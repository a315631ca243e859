package io.snstream.ingest.table;

import io.snstream.schemas.event.Measure;
import org.jspecify.annotations.Nullable;

/**
 * A row's load, as its result states it.
 *
 * @param stress without its sign; NaN if the row has none
 * @param unit empty if the table does not say
 * @param ratio NaN if the table does not say
 * @param negative whether the table gave it as compression
 * @param group the mean or minimum stress that sets its series apart, or empty
 */
record RowLoad(double stress, String unit, @Nullable Measure measure, double ratio, boolean negative, String group) {

    RowLoad withRatio(double other) {
        return new RowLoad(stress, unit, measure, other, negative, group);
    }

    RowLoad withMeasure(Measure other) {
        return new RowLoad(stress, unit, other, ratio, negative, group);
    }
}
