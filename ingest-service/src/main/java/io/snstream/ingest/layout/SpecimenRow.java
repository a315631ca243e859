package io.snstream.ingest.layout;

import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;

/**
 * One life in a table, with the row that describes it. A row with several lives gives several of these.
 *
 * @param countColumn where the number of specimens with this life is, or −1
 * @param replicate 1 for the first life in its row
 */
public record SpecimenRow(SheetRow row, int lifeColumn, int countColumn, int replicate, BlockTitle title) {

    public SheetCell cell(int column) {
        return row.cell(column);
    }

    public SheetCell life() {
        return row.cell(lifeColumn);
    }

    public String place() {
        return row.place();
    }
}
