package io.snstream.ingest.layout;

import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.sheet.SheetRow;
import java.util.List;

/** Names a column in a message, with its first few values. */
public final class ColumnSample {

    private static final int MAX_VALUES = 3;
    private static final int MAX_VALUE_LENGTH = 30;

    private ColumnSample() {}

    /** As in {@code "Polished" (1, 0)}. */
    public static String of(TableBlock block, int column) {
        return of(
                block.header(),
                column,
                block.rows().stream().map(SpecimenRow::row).toList());
    }

    static String of(TableHeader header, int column, List<SheetRow> rows) {
        List<String> values = rows.stream()
                .map(row -> row.cell(column))
                .map(cell -> cell.blank() ? Text.BLANK : Text.start(Text.oneLine(cell.text()), MAX_VALUE_LENGTH))
                .distinct()
                .limit(MAX_VALUES + 1)
                .toList();
        return header.name(column) + " ("
                + String.join(", ", values.subList(0, Math.min(values.size(), MAX_VALUES)))
                + (values.size() > MAX_VALUES ? ", ...)" : ")");
    }
}
