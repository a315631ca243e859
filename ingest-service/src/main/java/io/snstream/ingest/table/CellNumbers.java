package io.snstream.ingest.table;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.layout.SpecimenRow;
import io.snstream.ingest.layout.TableBlock;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.Decimal;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.sheet.Sheet;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.TextSheet;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Choice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a block's numbers. One like 1,204 is read as the other numbers of its column or table show, or not at all. */
final class CellNumbers {

    private static final List<Field> NUMERIC = List.of(
            Field.R_RATIO,
            Field.AREA,
            Field.WIDTH,
            Field.THICKNESS,
            Field.DIAMETER,
            Field.FREQUENCY,
            Field.RESIDUAL_STRENGTH);

    /** No logarithm of a life is above this. */
    private static final double MAX_LOGARITHM = 25;

    private static final int MIN_GROUPED_LIVES = 3;

    private final TableBlock block;
    private final ReadingNotes notes;
    private final boolean commasSeparate;
    private final @Nullable Decimal given;
    private final Set<Decimal> shownByTable = EnumSet.noneOf(Decimal.class);
    private final Map<Integer, Set<Decimal>> shownByColumn = new HashMap<>();
    private final @Nullable Decimal ofWholeLives;

    /** {@code wholeLives} says that the lives are plain counts of cycles, which have no fractions. */
    CellNumbers(Sheet sheet, TableBlock block, boolean wholeLives, Options options, ReadingNotes notes) {
        this.block = block;
        this.notes = notes;
        commasSeparate = sheet.separator().equals(TextSheet.COMMA);
        given = options.decimal();
        TableHeader header = block.header();
        Stream.of(NUMERIC, Field.QUANTITIES, Field.PARTS)
                .flatMap(List::stream)
                .flatMap(field -> header.all(field).stream())
                .forEach(column -> block.cells(column).forEach(cell -> learn(column, cell)));
        block.rows().forEach(row -> learn(row.lifeColumn(), row.life()));
        ofWholeLives = wholeLives && shownByTable.isEmpty() ? groupingOfLives() : null;
        if (given == Decimal.COMMA || (given == null && shownByTable.equals(Set.of(Decimal.COMMA)))) {
            notes.note("Numbers were read with a decimal comma.");
        }
    }

    /** In decimal, so that 1.1 kilocycles are 1100 and no more. */
    static double times(double value, double factor) {
        return Double.isFinite(value) && factor != 1
                ? BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue()
                : value;
    }

    static double rounded(double value, int digits) {
        return Double.isFinite(value) ? Double.parseDouble(Words.number(value, digits)) : value;
    }

    /** The number in a cell, whatever stands around it. NaN for a blank, and with a fault for no certain number. */
    double required(SpecimenRow row, int column) {
        SheetCell cell = row.cell(column);
        double value = read(cell, column, column == row.lifeColumn());
        if (Double.isNaN(value) && !cell.blank()) {
            refuse(row, column);
        }
        return value;
    }

    /** NaN for anything but a certain number. */
    double optional(SpecimenRow row, int column) {
        return read(row.cell(column), column, false);
    }

    void refuse(SpecimenRow row, int column) {
        String text = CellNumberText.of(row.cell(column)).number();
        double point = Decimal.POINT.read(text);
        double comma = Decimal.COMMA.read(text);
        List<Choice> choices = new ArrayList<>();
        String cause = " is no number" + (given == null ? "" : " with a decimal " + Json.name(given));
        if (given == null && point != comma && !Double.isNaN(point + comma)) {
            cause = " could be " + Words.number(point, 9) + " or " + Words.number(comma, 9);
            choices.add(Choices.of("the decimal mark is a point", "decimal=point"));
            boolean commaIsLikelier = column == row.lifeColumn() == (comma > point);
            choices.add(commaIsLikelier ? 0 : 1, Choices.of("the decimal mark is a comma", "decimal=comma"));
        }
        notes.faults()
                .add(Choices.fault(
                        row.place(),
                        block.header().heading(column).text(),
                        Text.quoted(row.cell(column).text()) + cause,
                        choices));
    }

    private double read(SheetCell cell, int column, boolean life) {
        if (cell.blank() || !Double.isNaN(cell.number())) {
            return cell.number();
        }
        String text = CellNumberText.of(cell).number();
        if (given != null) {
            return given.read(text);
        }
        double point = Decimal.POINT.read(text);
        double comma = Decimal.COMMA.read(text);
        if (Double.isNaN(comma) || Double.isNaN(point) || point == comma) {
            return Double.isNaN(point) ? comma : point;
        }
        Decimal mark = clue(column, text, life);
        return mark == null ? Double.NaN : mark.read(text);
    }

    /** Where commas separate the cells, a point is decimal: but not so surely in a count of cycles. */
    private @Nullable Decimal clue(int column, String text, boolean life) {
        Set<Decimal> own = shownByColumn.getOrDefault(column, Set.of());
        if (own.size() == 1 || shownByTable.size() == 1) {
            return (own.size() == 1 ? own : shownByTable).iterator().next();
        }
        if (life && ofWholeLives != null) {
            notes.note("Counts of cycles are whole, so the " + (ofWholeLives == Decimal.POINT ? "comma" : "point")
                    + " in them was read as a separator of thousands.");
            return ofWholeLives;
        }
        return shownByTable.isEmpty() && commasSeparate && !life && text.contains(".") ? Decimal.POINT : null;
    }

    /** The decimal mark under which lives such as 34,200 and 954,000 are whole, if they cannot be logarithms. */
    private @Nullable Decimal groupingOfLives() {
        List<String> grouped = block.rows().stream()
                .filter(row -> Double.isNaN(row.life().number()))
                .map(row -> CellNumberText.of(row.life()).number())
                .filter(text -> text.matches("\\d{1,3}[.,]\\d{3}"))
                .toList();
        for (Decimal mark : Decimal.values()) {
            if (grouped.size() >= MIN_GROUPED_LIVES
                    && grouped.stream().allMatch(text -> mark.read(text) >= 1000)
                    && grouped.stream().anyMatch(text -> mark.read(text) > 1000 * MAX_LOGARITHM)) {
                return mark;
            }
        }
        return null;
    }

    private void learn(int column, SheetCell cell) {
        if (Double.isNaN(cell.number())) {
            String text = CellNumberText.of(cell).number();
            boolean point = !Double.isNaN(Decimal.POINT.read(text));
            if (point == Double.isNaN(Decimal.COMMA.read(text))) {
                Decimal mark = point ? Decimal.POINT : Decimal.COMMA;
                shownByTable.add(mark);
                shownByColumn
                        .computeIfAbsent(column, same -> EnumSet.noneOf(Decimal.class))
                        .add(mark);
            }
        }
    }
}
