package io.snstream.ingest.table;

import static java.util.Objects.requireNonNull;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Text;
import io.snstream.schemas.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a sheet's table begins, and what its columns hold.
 *
 * @param above the rows before the table, without its headings and units
 * @param body the rows after them
 */
record Layout(List<Heading> headings, Map<Field, List<Integer>> columns, List<Sheet.Row> above, List<Sheet.Row> body) {

    /** The least score of a row that names both the stress and the cycles. */
    static final int WHOLE = 200;

    private static final int SEARCHED_ROWS = 100;

    /** Two columns for one of these would be two curves. */
    private static final List<Field> SINGLE = List.of(
            Field.STRESS,
            Field.LOAD,
            Field.CYCLES,
            Field.R_RATIO,
            Field.AREA,
            Field.MATERIAL,
            Field.CAMPAIGN,
            Field.UNIT);

    static Layout of(Sheet sheet, Options options) {
        if (sheet.rows().isEmpty()) {
            throw new BadInputException(null, "the file is empty");
        }
        Layout layout = best(sheet, options);
        layout.check(options, sheet.description());
        return layout;
    }

    /** How much a sheet looks like a table of results. */
    static int score(Sheet sheet, Options options) {
        return sheet.rows().isEmpty() ? 0 : best(sheet, options).score();
    }

    /** The last of the best rows above the first numbers. If that row of numbers is the first of all, there are no headings. */
    private static Layout best(Sheet sheet, Options options) {
        List<Sheet.Row> rows = sheet.rows();
        Layout best = null;
        for (int i = 0; i < Math.min(rows.size(), SEARCHED_ROWS); i++) {
            boolean numbers =
                    rows.get(i).cells().stream().filter(Sheet.Cell::numeric).count() > 1;
            if (numbers && best != null && best.score() >= WHOLE) {
                break;
            }
            Layout layout = numbers ? headless(rows, i, options) : at(rows, i, options);
            if (best == null
                    || layout.score() > best.score()
                    || (layout.score() == best.score()
                            && !numbers
                            && best.above.size() == i - 1
                            && !best.hasUnits(rows))) {
                best = layout;
            }
        }
        return requireNonNull(best);
    }

    private boolean hasUnits(List<Sheet.Row> rows) {
        return rows.size() - above.size() - body.size() == 2;
    }

    private static Layout headless(List<Sheet.Row> rows, int index, Options options) {
        List<Heading> headings = IntStream.rangeClosed(
                        1, rows.get(index).cells().size())
                .mapToObj(i -> new Heading("column " + i, "", ""))
                .toList();
        return new Layout(
                headings, columns(headings, options), rows.subList(0, index), rows.subList(index, rows.size()));
    }

    private static Layout at(List<Sheet.Row> rows, int index, Options options) {
        Sheet.Row row = rows.get(index);
        List<Sheet.Cell> cells =
                row.text().startsWith("#") && row.text().equals(row.cell(0).text())
                        ? TextSheet.headingsOf(row.text())
                        : row.cells();
        Sheet.Row next = index + 1 < rows.size() ? rows.get(index + 1) : row;
        boolean units = index + 1 < rows.size()
                && next.cells().stream()
                        .allMatch(cell -> cell.blank() || (!cell.numeric() && Heading.isUnit(cell.text())));
        List<Heading> headings = IntStream.range(0, Math.min(cells.size(), Sheet.MOST_COLUMNS))
                .mapToObj(i ->
                        Heading.of(cells.get(i).text(), units ? next.cell(i).text() : ""))
                .toList();
        return new Layout(
                headings,
                columns(headings, options),
                rows.subList(0, index),
                rows.subList(index + (units ? 2 : 1), rows.size()));
    }

    private static Map<Field, List<Integer>> columns(List<Heading> headings, Options options) {
        Map<Field, List<Integer>> columns = new EnumMap<>(Field.class);
        Map<Field, Integer> chosen = new EnumMap<>(Field.class);
        options.columns().forEach((key, wanted) -> chosen.put(field(key), find(headings, wanted)));
        for (int i = 0; i < headings.size(); i++) {
            Field field = headings.get(i).field().orElse(null);
            if (field != null && !chosen.containsKey(field) && !chosen.containsValue(i)) {
                columns.computeIfAbsent(field, same -> new ArrayList<>()).add(i);
            }
        }
        chosen.entrySet().stream()
                .filter(choice -> choice.getValue() >= 0)
                .forEach(choice -> columns.put(choice.getKey(), List.of(choice.getValue())));
        if (columns.containsKey(Field.LOAD) && chosen.containsKey(Field.LOAD) && !chosen.containsKey(Field.STRESS)) {
            columns.remove(Field.STRESS);
        }
        if (columns.containsKey(Field.STRESS)) {
            columns.keySet().removeAll(List.of(Field.LOAD, Field.AREA, Field.WIDTH, Field.THICKNESS, Field.DIAMETER));
        }
        // A name is the better handle on a specimen than a running number or an event's id.
        columns.computeIfPresent(
                Field.SPECIMEN,
                (same, all) -> List.of(Collections.min(
                        all,
                        Comparator.comparing(i -> !headings.get(i).words().matches("specimen|.*(name|bezeichnung)")))));
        return columns;
    }

    private static Field field(String key) {
        return Arrays.stream(Field.values())
                .filter(field -> field.key().equalsIgnoreCase(key.replaceAll("[-_]", "")))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--column",
                        "\"" + key + "\" is not one of "
                                + Arrays.stream(Field.values()).map(Field::key).collect(Collectors.joining(", "))));
    }

    /** −1 if there is none such, or several. */
    private static int find(List<Heading> headings, String wanted) {
        int[] found = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).text().equalsIgnoreCase(wanted))
                .toArray();
        if (found.length == 0) {
            found = IntStream.range(0, headings.size())
                    .filter(i -> wanted.matches("\\d+")
                            ? wanted.equals(Integer.toString(i + 1))
                            : headings.get(i).words().equals(Text.words(wanted)))
                    .toArray();
        }
        return found.length == 1 && !wanted.equals("none") ? found[0] : -1;
    }

    private int score() {
        return (has(Field.STRESS) || has(Field.LOAD) ? WHOLE / 2 : 0)
                + (has(Field.CYCLES) ? WHOLE / 2 : 0)
                + columns.size();
    }

    private void check(Options options, String description) {
        String among = "; the headings are "
                + Words.names(headings.stream()
                        .map(Heading::text)
                        .filter(text -> !text.isEmpty())
                        .toList());
        options.columns().forEach((key, wanted) -> {
            if (!wanted.equals("none") && find(headings, wanted) < 0) {
                throw new BadInputException(
                        "--column", "\"" + wanted + "\" is not the heading or number of exactly one column" + among);
            }
        });
        if (score() < WHOLE) {
            String missing = has(Field.STRESS) || has(Field.LOAD) ? "cycles" : "stress";
            throw new BadInputException(
                    null,
                    "the table (" + description + ") has no column of " + missing + ", so it cannot be fitted" + among
                            + ". If it has one, pass --column " + missing + "=HEADING, or its number");
        }
        for (Field field : SINGLE) {
            List<String> names =
                    all(field).stream().map(i -> headings.get(i).text()).toList();
            if (names.size() > 1) {
                throw new BadInputException(
                        null,
                        "the columns " + Words.names(names) + " could each be the " + field.key() + "; pass --column "
                                + field.key() + "=HEADING, or its number");
            }
        }
    }

    boolean has(Field field) {
        return columns.containsKey(field);
    }

    List<Integer> all(Field field) {
        return columns.getOrDefault(field, List.of());
    }

    /** The first that holds the field, or −1. */
    int column(Field field) {
        return has(field) ? all(field).get(0) : -1;
    }

    Heading heading(Field field) {
        return headings.get(column(field));
    }

    /** The stress, or else the load. */
    Field driver() {
        return has(Field.STRESS) ? Field.STRESS : Field.LOAD;
    }

    List<Integer> unread() {
        return IntStream.range(0, headings.size())
                .filter(i -> columns.values().stream().noneMatch(used -> used.contains(i)))
                .boxed()
                .toList();
    }
}
