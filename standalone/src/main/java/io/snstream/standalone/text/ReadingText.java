package io.snstream.standalone.text;

import io.snstream.schemas.Words;
import io.snstream.schemas.event.FileReading;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** How a file was read, for people. */
public final class ReadingText {

    private ReadingText() {}

    public static String of(String file, FileReading reading) {
        List<String> lines = new ArrayList<>();
        lines.add(file + " is " + reading.description() + ", with " + Words.count(reading.rows(), "row") + ".");
        lines.addAll(reading.summary());
        if (reading.campaigns().size() > 1) {
            lines.add("It holds several campaigns: "
                    + reading.campaigns().entrySet().stream()
                            .map(one -> one.getKey() + " (" + one.getValue() + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        lines.addAll(reading.notes());
        reading.warnings().forEach(warning -> lines.add("Warning: " + warning));
        return Terminal.safe(lines.stream().map(Terminal::wrapped).collect(Collectors.joining("\n")));
    }

    /** Whether it was the plain table, of which there is nothing to tell. */
    public static boolean isPlain(FileReading reading) {
        return reading.notes().isEmpty()
                && reading.warnings().isEmpty()
                && reading.ignoredColumns().isEmpty()
                && reading.columns().containsKey("outcome")
                && reading.campaigns().size() == 1
                && reading.columns().entrySet().stream()
                        .allMatch(column -> column.getKey()
                                .equalsIgnoreCase(column.getValue().replace("_", "")));
    }
}
