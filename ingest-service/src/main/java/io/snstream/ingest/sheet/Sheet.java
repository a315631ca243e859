package io.snstream.ingest.sheet;

import java.util.List;

/**
 * Rows of cells, whatever they were saved in. Blank rows are left out.
 *
 * @param description how it was saved, for people
 * @param separator between the cells of a text, and empty for any other
 */
public record Sheet(String format, String description, String separator, List<SheetRow> rows) {

    public static final int MAX_COLUMNS = 250;
}
