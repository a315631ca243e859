package io.snstream.ingest.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.Heading;
import io.snstream.ingest.heading.OutcomeWords;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.layout.SpecimenRow;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Units;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.SheetCell;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields of a result besides its load, life and outcome. A value that the fit does not need refuses nothing. */
record OptionalFields(TableHeader header, CellNumbers numbers, ReadingNotes notes) {

    void addTo(ObjectNode item, SpecimenRow row, RowLoad load) {
        Stream.of(Field.CAMPAIGN, Field.UNIT)
                .filter(field -> !text(row, field).isEmpty())
                .forEach(field -> item.put(field.key(), text(row, field)));
        if (!text(row, Field.MEASURE).isEmpty()) {
            item.put("measure", text(row, Field.MEASURE).toLowerCase(Locale.ROOT));
        }
        item.put("rig", Text.start(text(row, Field.RIG), ResultReader.MAX_NAME_LENGTH));
        item.put("time", Text.start(text(row, Field.TIME), ResultReader.MAX_UNIT_LENGTH));
        putPositive(
                item,
                row,
                Field.FREQUENCY,
                header.heading(Field.FREQUENCY).unit().equalsIgnoreCase("kHz") ? 1e3 : 1);
        putPositive(item, row, Field.RESIDUAL_STRENGTH, 1);
        putStrain(item, row, load);
        double revision = numbers.optional(row, header.column(Field.REVISION));
        if (revision >= 0 && revision == (int) revision) {
            item.put("revision", revision);
        } else {
            warnIfFilled(row, Field.REVISION);
        }
        if (!text(row, Field.INFERRED).isEmpty()) {
            OutcomeWords.flag(text(row, Field.INFERRED))
                    .ifPresentOrElse(flag -> item.put("inferred", flag), () -> warnIfFilled(row, Field.INFERRED));
        }
        putOrigin(item, row);
        String remarks = header.all(Field.NOTE).stream()
                .map(row::cell)
                .filter(cell -> !cell.blank())
                .map(SheetCell::text)
                .collect(Collectors.joining("; "));
        item.put("note", Text.start(remarks, ResultReader.MAX_NOTE_LENGTH));
    }

    /** Without the apostrophe that keeps a spreadsheet from running it. */
    static String text(SheetCell cell) {
        return cell.blank()
                ? ""
                : cell.text().startsWith("'") ? cell.text().replaceFirst("^'(?=[=+@-])", "") : cell.text();
    }

    private String text(SpecimenRow row, Field field) {
        return text(row.cell(header.column(field)));
    }

    private void putPositive(ObjectNode item, SpecimenRow row, Field field, double factor) {
        CellNumberText text = CellNumberText.of(row.cell(header.column(field)));
        double value = Math.abs(numbers.optional(row, header.column(field)));
        boolean plain =
                text.isBare() || (text.before().isEmpty() && text.after().matches("(?i)Hz|%"));
        if (plain && ResultReader.isPositive(value * factor)) {
            item.put(field.key(), CellNumbers.times(value, factor));
        } else if (value != 0) {
            warnIfFilled(row, field);
        }
    }

    /** A result's strain is an amplitude, as a plain ratio. */
    private void putStrain(ObjectNode item, SpecimenRow row, RowLoad load) {
        if (!header.has(Field.STRAIN)) {
            return;
        }
        Heading heading = header.heading(Field.STRAIN);
        SheetCell cell = row.cell(header.column(Field.STRAIN));
        Optional<Field> part = header.quantity() == Field.STRAIN ? header.part() : heading.part();
        double share = part.map(one -> one == Field.AMPLITUDE ? 1 : one == Field.RANGE ? 0.5 : Double.NaN)
                .orElse(1.0);
        double factor =
                Units.strain(cell.text().endsWith("%") ? (Double.isNaN(cell.number()) ? "%" : "") : heading.bareUnit());
        if (header.quantity() == Field.STRAIN) {
            double strain = CellNumbers.times(
                    load.stress(),
                    Double.isNaN(Units.strain(load.unit()) * share) ? 0 : Units.strain(load.unit()) * share);
            item.put("strain", ResultReader.isPositive(strain) ? Double.valueOf(strain) : null);
        } else if (Double.isNaN(share)) {
            notes.leftOut(header.name(header.column(Field.STRAIN)) + " (no amplitude)");
        } else if (Double.isNaN(factor)) {
            notes.warn("The column " + header.name(header.column(Field.STRAIN))
                    + " was left out, since its unit is not mm/mm, % or microstrain");
        } else {
            putPositive(item, row, Field.STRAIN, factor * share);
            if (factor * share != 1) {
                notes.note(header.name(header.column(Field.STRAIN)) + " was converted to an amplitude in mm/mm.");
            }
        }
    }

    private void putOrigin(ObjectNode item, SpecimenRow row) {
        String words = Text.words(text(row, Field.ORIGIN));
        if (words.isEmpty()) {
            return;
        }
        Stream.of("surface", "internal")
                .filter(origin -> Vocabulary.is("origin." + origin, words))
                .findFirst()
                .ifPresentOrElse(origin -> item.put("origin", origin), () -> {
                    if (!Vocabulary.is("unknown", words)) {
                        warnIfFilled(row, Field.ORIGIN);
                    }
                });
    }

    private void warnIfFilled(SpecimenRow row, Field field) {
        SheetCell cell = row.cell(header.column(field));
        if (!cell.absent()) {
            notes.warnAt(
                    row.place() + " (" + Text.quoted(cell.text()) + ")",
                    "Values under " + header.name(header.column(field)) + " that are no " + field.key()
                            + " were left out");
        }
    }
}
