package io.snstream.ingest.table;

import io.snstream.ingest.input.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What a reader found: faults, which refuse the file, and what it tells the sender. */
record Remarks(Faults faults, List<String> notes, List<String> warnings) {

    Remarks() {
        this(new Faults(), new ArrayList<>(), new ArrayList<>());
    }

    /** One warning for any number of rows. */
    void warnOf(List<Sheet.Row> rows, String text) {
        if (!rows.isEmpty()) {
            warnings.add(
                    text + ": " + rows.stream().limit(5).map(Sheet.Row::place).collect(Collectors.joining("; "))
                            + (rows.size() > 5 ? " and " + (rows.size() - 5) + " more." : "."));
        }
    }
}
