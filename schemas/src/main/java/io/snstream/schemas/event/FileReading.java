package io.snstream.schemas.event;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read. json/receipt.schema.json describes each field.
 *
 * @param load given for a rig's log only
 * @param results given in a dry run only
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FileReading(
        String format,
        String description,
        long rows,
        Map<String, String> columns,
        List<String> ignoredColumns,
        Map<String, Long> campaigns,
        List<String> summary,
        List<String> notes,
        List<String> warnings,
        List<Choice> choices,
        @Nullable Load load,
        @Nullable List<Result> results) {

    public FileReading withResults(List<Result> read) {
        return new FileReading(
                format,
                description,
                rows,
                columns,
                ignoredColumns,
                campaigns,
                summary,
                notes,
                warnings,
                choices,
                load,
                read);
    }

    /** The last count, and the medians of each cycle's peaks. */
    public record Load(double lastCycle, double maximum, double minimum, String unit) {}
}
