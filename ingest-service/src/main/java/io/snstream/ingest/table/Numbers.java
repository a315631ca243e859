package io.snstream.ingest.table;

import io.snstream.ingest.input.Faults;
import io.snstream.ingest.reading.Decimal;
import io.snstream.ingest.reading.Options;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers. One like 1,204 is read as the table's other numbers show, or not at all. */
final class Numbers {

    private static final List<Field> NUMERIC = List.of(
            Field.STRESS,
            Field.LOAD,
            Field.CYCLES,
            Field.R_RATIO,
            Field.AREA,
            Field.WIDTH,
            Field.THICKNESS,
            Field.DIAMETER,
            Field.FREQUENCY,
            Field.STRAIN,
            Field.RESIDUAL_STRENGTH);

    /** As in >10000000 and 1e7+. */
    private static final Pattern MORE = Pattern.compile("^(>=?|≥)\\s*|\\s*(\\+|→|->)$");

    private final Layout layout;
    private final Faults faults;
    private final boolean commasSeparate;
    private final @Nullable Decimal given;
    private final Set<Decimal> shown = EnumSet.noneOf(Decimal.class);

    Numbers(Sheet sheet, Layout layout, List<Sheet.Row> rows, Options options, Remarks remarks) {
        this.layout = layout;
        faults = remarks.faults();
        commasSeparate = sheet.separator().equals(TextSheet.COMMA);
        given = options.decimal();
        for (Sheet.Row row : rows) {
            NUMERIC.stream()
                    .map(field -> row.cell(layout.column(field)))
                    .filter(cell -> Double.isNaN(cell.number()))
                    .forEach(this::learn);
        }
        if (given == Decimal.COMMA || (given == null && shown.equals(Set.of(Decimal.COMMA)))) {
            remarks.notes().add("Numbers were read with a decimal comma.");
        }
    }

    private void learn(Sheet.Cell cell) {
        String text = bare(cell);
        boolean point = !Double.isNaN(Decimal.POINT.read(text));
        if (point == Double.isNaN(Decimal.COMMA.read(text))) {
            shown.add(point ? Decimal.POINT : Decimal.COMMA);
        }
    }

    static boolean saysMore(Sheet.Cell cell) {
        return !bare(cell).equals(cell.text());
    }

    private static String bare(Sheet.Cell cell) {
        return MORE.matcher(cell.text()).replaceFirst("");
    }

    /** NaN for a blank cell, and with a fault for one that is no certain number. */
    double of(Sheet.Row row, Field field) {
        Sheet.Cell cell = row.cell(layout.column(field));
        if (cell.blank() || !Double.isNaN(cell.number())) {
            return cell.number();
        }
        String text = field == Field.CYCLES ? bare(cell) : cell.text();
        double point = Decimal.POINT.read(text);
        double comma = Decimal.COMMA.read(text);
        Decimal mark = given != null
                ? given
                : Double.isNaN(comma) || point == comma
                        ? Decimal.POINT
                        : Double.isNaN(point) ? Decimal.COMMA : clue(field, text);
        double value = mark == null ? Double.NaN : mark.read(text);
        if (Double.isNaN(value)) {
            faults.add(
                    row.place(),
                    layout.heading(field).text(),
                    Words.names(List.of(cell.text()
                                    .substring(0, Math.min(cell.text().length(), 60))))
                            + (mark == null
                                    ? " could be " + Words.number(point, 9) + " or " + Words.number(comma, 9)
                                            + "; pass --decimal point or --decimal comma"
                                    : " is no number" + (given == null ? "" : " with a decimal " + Json.name(given))));
        }
        return value;
    }

    /** Where commas separate the cells, a point is decimal: but not so surely in a count of cycles. */
    private @Nullable Decimal clue(Field field, String text) {
        if (shown.size() == 1) {
            return shown.iterator().next();
        }
        return shown.isEmpty() && commasSeparate && field != Field.CYCLES && text.contains(".") ? Decimal.POINT : null;
    }
}
