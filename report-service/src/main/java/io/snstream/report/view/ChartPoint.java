package io.snstream.report.view;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import org.jspecify.annotations.Nullable;

/**
 * A place on a chart. An infinite value lies beyond the axis's end.
 *
 * @param tip what pointing at it shows; the first line names it
 * @param finished for a specimen, how many had finished once it had
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"x", "y", "tip", "finished"})
public record ChartPoint(
        double x, double y, @Nullable String tip, @Nullable Integer finished) {
    public ChartPoint {
        // JSON's null stands for positive infinity, so negative infinity travels as the lowest number.
        x = Math.max(x, -Double.MAX_VALUE);
        y = Math.max(y, -Double.MAX_VALUE);
    }

    public ChartPoint(double x, double y) {
        this(x, y, null, null);
    }
}
