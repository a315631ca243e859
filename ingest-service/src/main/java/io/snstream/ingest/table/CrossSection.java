package io.snstream.ingest.table;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.layout.SpecimenRow;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Units;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a load into a stress, by --area or by the sizes in its row. */
final class CrossSection {

    private final TableHeader header;
    private final CellNumbers numbers;
    private final ReadingNotes notes;
    private final @Nullable Double area;
    private final List<Field> sizes;

    CrossSection(TableHeader header, CellNumbers numbers, @Nullable Double givenArea, ReadingNotes notes) {
        this.header = header;
        this.numbers = numbers;
        this.notes = notes;
        area = header.quantity() == Field.LOAD ? givenArea : null;
        sizes = area != null
                ? List.of()
                : Stream.of(List.of(Field.AREA), List.of(Field.WIDTH, Field.THICKNESS), List.of(Field.DIAMETER))
                        .filter(fields -> fields.stream().allMatch(header::has))
                        .findFirst()
                        .orElse(List.of());
        if (!sizes.isEmpty()
                && !header.has(Field.AREA)
                && header.has(Field.DIAMETER)
                && (header.has(Field.THICKNESS) || header.has(Field.WIDTH))) {
            throw new BadInputException(
                    null,
                    "the table has a diameter and other sizes, so its section is not clear; add a column of areas, or pass --area");
        }
        if (header.quantity() == Field.LOAD) {
            notes.note(
                    isKnown()
                            ? "The stress in MPa is the load over the section, whose sizes are in millimetres unless their heading says otherwise."
                            : "There is no area, so the load stands in for the stress; --area would convert it.");
        }
    }

    boolean isKnown() {
        return area != null || !sizes.isEmpty();
    }

    /** In MPa. */
    double stress(SpecimenRow row, double load, String unit) {
        if (Double.isNaN(load)) {
            return load;
        }
        if (!Units.isLoad(unit)) {
            throw new BadInputException(
                    null,
                    "the load under " + header.name(header.column(Field.LOAD))
                            + " needs a unit to become a stress; put N, kN, kgf, lbf or kip in brackets after its heading");
        }
        double size = area != null
                ? area
                : sizes.stream().mapToDouble(field -> size(row, field)).reduce(1, (a, b) -> a * b);
        return CellNumbers.rounded(load * Units.newtons(unit) / size, 9);
    }

    private double size(SpecimenRow row, Field field) {
        CellNumberText text = CellNumberText.of(row.cell(header.column(field)));
        String unit = text.after().isEmpty() ? header.heading(field).unit() : text.after();
        double size = numbers.required(row, header.column(field))
                * (unit.isEmpty() ? 1 : field == Field.AREA ? Units.squareMillimetres(unit) : Units.millimetres(unit));
        if (!(size > 0) || !text.before().isEmpty()) {
            notes.faults()
                    .add(
                            row.place(),
                            header.heading(field).text(),
                            "must be a positive size, in mm, cm, m or in or their square");
        }
        return field == Field.DIAMETER ? Math.PI * size * size / 4 : size;
    }
}
