package io.snstream.schemas.event;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read.
 *
 * @param columns for each field of a result, the heading that it was read from
 * @param results given in a dry run only
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FileReading(
        String format,
        int rows,
        Map<String, String> columns,
        List<String> ignoredColumns,
        @Nullable List<Result> results) {
    public FileReading withResults(List<Result> read) {
        return new FileReading(format, rows, columns, ignoredColumns, read);
    }
}
