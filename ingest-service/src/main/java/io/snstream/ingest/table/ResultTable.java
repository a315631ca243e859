package io.snstream.ingest.table;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Reading;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Units;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Outcome;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a sheet into results. */
public final class ResultTable {

    static final int MOST_CAMPAIGNS = 50;

    private static final List<Field> TEXTS = List.of(Field.CAMPAIGN, Field.UNIT, Field.RIG, Field.TIME);
    private static final List<Field> NUMBERS =
            List.of(Field.R_RATIO, Field.REVISION, Field.FREQUENCY, Field.RESIDUAL_STRENGTH);
    private static final Pattern OFFSET = Pattern.compile(
            ".*\\b((mean|min|minimum) (stress|load)|(stress|load|s|sigma|f) ?(m|min|mean)|(mittel|unter)(spannung|last|kraft)|moyenne|media)\\b.*");

    private final Sheet sheet;
    private final Options options;
    private final Remarks remarks = new Remarks();
    private final Layout layout;
    private final List<Sheet.Row> rows;
    private final Numbers numbers;
    private final Stresses stresses;

    private ResultTable(Sheet sheet, Options options) {
        this.sheet = sheet;
        this.options = options;
        layout = Layout.of(sheet, options);
        rows = new Body(sheet, layout, remarks).results();
        remarks.faults().throwIfAny();
        numbers = new Numbers(sheet, layout, rows, options, remarks);
        stresses = new Stresses(layout, numbers, options, remarks);
    }

    /** Reads every row or throws. */
    public static Reading read(Sheet sheet, String campaign, Options options) {
        return new ResultTable(sheet, options).read(campaign);
    }

    static BadInputException tooManyCampaigns() {
        return new BadInputException(
                null,
                "the table would become over " + MOST_CAMPAIGNS
                        + " campaigns; check its R ratios and materials, or pass --together");
    }

    private Reading read(String campaign) {
        double scale = cyclesPerUnit();
        double strainScale = strainPerUnit();
        double[] cycles = rows.stream()
                .mapToDouble(row -> times(numbers.of(row, Field.CYCLES), scale))
                .toArray();
        List<Outcome> outcomes = new Outcomes(layout, rows, options, remarks).of(cycles);
        List<Series.Entry> entries = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Sheet.Row row = rows.get(i);
            int before = remarks.faults().count();
            ObjectNode item = item(
                    row,
                    outcomes.get(i),
                    Json.object().put("campaign", campaign).put("specimen", name(row, i + 1)));
            put(item, Field.CYCLES, cycles[i]);
            if (!Double.isNaN(strainScale)) {
                put(item, Field.STRAIN, times(numbers.of(row, Field.STRAIN), strainScale));
            }
            if (remarks.faults().count() == before) {
                ResultReader.read(item, row.place(), remarks.faults())
                        .ifPresent(record -> entries.add(new Series.Entry(row, text(row, Field.MATERIAL), record)));
            }
        }
        remarks.faults().throwIfAny();
        List<LogRecord> records =
                Series.keptApart(options.together() ? entries : Series.split(entries, remarks), remarks);
        remarks.faults().throwIfAny();
        Map<String, Long> campaigns = records.stream()
                .collect(Collectors.groupingBy(LogRecord::campaign, LinkedHashMap::new, Collectors.counting()));
        if (campaigns.size() > MOST_CAMPAIGNS || records.size() > ResultReader.MOST_RESULTS) {
            throw tooManyCampaigns();
        }
        return new Reading(records, account(campaigns));
    }

    /** In decimal, so that 1.1 kilocycles are 1100 and no more. */
    private static double times(double value, double scale) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(scale)).doubleValue()
                : value;
    }

    private double cyclesPerUnit() {
        Heading life = layout.heading(Field.CYCLES);
        if (life.logarithmic() || layout.heading(layout.driver()).logarithmic()) {
            throw new BadInputException(null, "a column holds logarithms; give the stresses and cycles themselves");
        }
        double scale = life.cyclesPerUnit();
        if (Double.isNaN(scale)) {
            throw new BadInputException(
                    null,
                    "the unit \"" + life.unit() + "\" of the column \"" + life.text()
                            + "\" is not known; use cycles, kcycles, 10^6, reversals or hours");
        }
        if (scale != 1) {
            remarks.notes().add("Each of \"" + life.text() + "\" counts as " + Words.grouped(scale, 9) + " cycles.");
        }
        return scale;
    }

    /** NaN where there is no such column to read. */
    private double strainPerUnit() {
        if (!layout.has(Field.STRAIN)) {
            return Double.NaN;
        }
        Heading strain = layout.heading(Field.STRAIN);
        double scale = Units.strain(strain.bareUnit());
        if (Double.isNaN(scale)) {
            remarks.warnings()
                    .add("The column \"" + strain.text()
                            + "\" was left out, since its unit is not known; use mm/mm, % or microstrain.");
        } else if (scale != 1) {
            remarks.notes().add("\"" + strain.text() + "\" was converted to mm/mm.");
        }
        return scale;
    }

    private ObjectNode item(Sheet.Row row, Outcome outcome, ObjectNode item) {
        item.put("outcome", Json.name(outcome)).put("unit", stresses.unit());
        put(item, Field.STRESS, stresses.of(row));
        // A static strength is a peak, whatever the column's heading says of the fatigue tests.
        stresses.measure()
                .filter(measure -> outcome != Outcome.STATIC)
                .ifPresent(measure -> item.put("measure", Json.name(measure)));
        TEXTS.stream()
                .filter(field -> !text(row, field).isEmpty())
                .forEach(field -> item.put(field.key(), text(row, field)));
        NUMBERS.forEach(field -> put(item, field, numbers.of(row, field)));
        if (!text(row, Field.MEASURE).isEmpty()) {
            item.put("measure", text(row, Field.MEASURE).toLowerCase(Locale.ROOT));
        }
        String inferred = text(row, Field.INFERRED);
        OutcomeWords.flag(Text.words(inferred))
                .ifPresentOrElse(
                        flag -> item.put("inferred", flag),
                        () -> item.put("inferred", inferred.isEmpty() ? null : inferred));
        item.put("origin", origin(Text.words(text(row, Field.ORIGIN))));
        return item.put(
                "note",
                layout.all(Field.NOTE).stream()
                        .map(row::cell)
                        .filter(cell -> !cell.blank())
                        .map(Sheet.Cell::text)
                        .collect(Collectors.joining("; ")));
    }

    private static @Nullable String origin(String words) {
        if (words.matches("|unknown|n a|unbekannt|inconnue?|desconocido")) {
            return null;
        }
        return words.matches("oberflache|superficie|superficial")
                ? "surface"
                : words.matches("interior|subsurface|innen|volumen|intern[eoa]") ? "internal" : words;
    }

    private static void put(ObjectNode item, Field field, double value) {
        if (!Double.isNaN(value)) {
            item.put(field.key(), value);
        }
    }

    /** Without the apostrophe that keeps a spreadsheet from running it. */
    private String text(Sheet.Row row, Field field) {
        Sheet.Cell cell = row.cell(layout.column(field));
        return cell.blank() ? "" : cell.text().replaceFirst("^'(?=[=+@-])", "");
    }

    private String name(Sheet.Row row, int ordinal) {
        String name = text(row, Field.SPECIMEN);
        return requireNonNullElse(options.specimen(), "")
                + (name.isEmpty() ? (layout.has(Field.SPECIMEN) ? "unnamed " : "") + ordinal : name);
    }

    private FileReading account(Map<String, Long> campaigns) {
        Map<String, String> columns = new LinkedHashMap<>();
        layout.columns()
                .keySet()
                .forEach(field -> columns.put(field.key(), layout.heading(field).text()));
        List<Heading> unread = layout.unread().stream()
                .map(layout.headings()::get)
                .filter(heading -> !heading.text().isEmpty())
                .toList();
        if (!layout.above().isEmpty()) {
            remarks.notes()
                    .add("Above the table, " + Words.count(layout.above().size(), "row")
                            + " of titles or comments were not read.");
        }
        if (!layout.has(Field.SPECIMEN) && options.specimen() == null) {
            remarks.warnings()
                    .add(
                            "The rows have no names, so they are numbered. Another such table for this campaign would replace them, unless --specimen gives it a prefix.");
        }
        if (!layout.has(Field.R_RATIO)
                && unread.stream()
                        .anyMatch(heading -> OFFSET.matcher(heading.words()).matches())) {
            remarks.warnings()
                    .add(
                            "The mean or minimum stress was not read, so all rows share one curve. If their R ratios differ, add a column R.");
        }
        return new FileReading(
                sheet.format(),
                sheet.description(),
                rows.size(),
                columns,
                unread.stream().map(Heading::text).toList(),
                campaigns,
                remarks.notes(),
                remarks.warnings(),
                null,
                null);
    }
}
