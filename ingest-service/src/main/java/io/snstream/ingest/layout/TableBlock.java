package io.snstream.ingest.layout;

import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.sheet.SheetCell;
import java.util.List;

/**
 * The specimens under one header.
 *
 * @param captions the text of the titles and footnotes around them, which may explain a mark or a multiplier
 */
public record TableBlock(TableHeader header, List<SpecimenRow> rows, List<String> captions) {

    public List<SheetCell> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    /** Whether it holds lives or counts, whatever its heading suggests. */
    public boolean holdsLivesOrCounts(int column) {
        return rows.stream().anyMatch(row -> row.lifeColumn() == column || row.countColumn() == column);
    }
}
