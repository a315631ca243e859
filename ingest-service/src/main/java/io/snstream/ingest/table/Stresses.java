package io.snstream.ingest.table;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Units;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Measure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each row's stress: as it stands, or from its load and its section. */
final class Stresses {

    private final Layout layout;
    private final Numbers numbers;
    private final Remarks remarks;
    private final Heading heading;
    private final @Nullable Double area;
    private final List<Field> section;

    Stresses(Layout layout, Numbers numbers, Options options, Remarks remarks) {
        this.layout = layout;
        this.numbers = numbers;
        this.remarks = remarks;
        heading = layout.heading(layout.driver());
        area = layout.driver() == Field.LOAD ? options.area() : null;
        section = area != null
                ? List.of()
                : Stream.of(List.of(Field.AREA), List.of(Field.WIDTH, Field.THICKNESS), List.of(Field.DIAMETER))
                        .filter(fields -> fields.stream().allMatch(layout::has))
                        .findFirst()
                        .orElse(List.of());
        if (!section.isEmpty()
                && !layout.has(Field.AREA)
                && layout.has(Field.DIAMETER)
                && (layout.has(Field.THICKNESS) || layout.has(Field.WIDTH))) {
            throw new BadInputException(
                    null,
                    "the table has a diameter and other sizes, so its section is not clear; add a column of areas, or pass --area");
        }
        if (converts() && Double.isNaN(Units.newtons(heading.bareUnit()))) {
            throw new BadInputException(
                    null,
                    "the load under \"" + heading.text()
                            + "\" needs a unit to become a stress; put N, kN, kgf, lbf or kip in brackets after its heading");
        }
        if (layout.driver() == Field.LOAD) {
            remarks.notes()
                    .add(
                            converts()
                                    ? "The stress in MPa is the load over the section, whose sizes are in millimetres unless their heading says otherwise."
                                    : "There is no area, so the load stands in for the stress; --area would convert it.");
        }
    }

    private boolean converts() {
        return area != null || !section.isEmpty();
    }

    /** Empty if the table does not say. */
    String unit() {
        return converts() ? "MPa" : heading.bareUnit();
    }

    Optional<Measure> measure() {
        return heading.measure();
    }

    double of(Sheet.Row row) {
        double value = numbers.of(row, layout.driver());
        if (!converts()) {
            return value;
        }
        double size = area != null
                ? area
                : section.stream().mapToDouble(field -> size(row, field)).reduce(1, (a, b) -> a * b);
        double stress = value * Units.newtons(heading.bareUnit()) / size;
        return Double.isFinite(stress) ? Double.parseDouble(Words.number(stress, 9)) : stress;
    }

    private double size(Sheet.Row row, Field field) {
        String unit = layout.heading(field).unit();
        double size = numbers.of(row, field)
                * (unit.isEmpty() ? 1 : field == Field.AREA ? Units.squareMillimetres(unit) : Units.millimetres(unit));
        if (!(size > 0)) {
            remarks.faults()
                    .add(
                            row.place(),
                            layout.heading(field).text(),
                            "must be a positive size, in mm, cm, m or in or their square");
        }
        return field == Field.DIAMETER ? Math.PI * size * size / 4 : size;
    }
}
