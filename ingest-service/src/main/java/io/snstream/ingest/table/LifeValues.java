package io.snstream.ingest.table;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.Heading;
import io.snstream.ingest.heading.LifeScale;
import io.snstream.ingest.heading.OutcomeWords;
import io.snstream.ingest.layout.SpecimenRow;
import io.snstream.ingest.layout.TableBlock;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.LifeUnit;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Choice;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each row's life in cycles, after the multiplier or logarithm of its heading. */
final class LifeValues {

    /** No fatigue test has run for 10^12 cycles. */
    private static final double MAX_LOG_LIFE = 12;

    private static final double MIN_ROUNDED_LIFE = 1e4;
    private static final Choice CYCLES = Choices.of("they are plain cycles", "cyclesIn=cycles");
    private static final Choice THOUSANDS = Choices.of("they are thousands of cycles", "cyclesIn=thousands");
    private static final Choice MILLIONS = Choices.of("they are millions of cycles", "cyclesIn=millions");
    private static final Choice LOG10 = Choices.of("they are logarithms to base 10", "cyclesIn=log10");
    private static final Choice LN = Choices.of("they are natural logarithms", "cyclesIn=ln");

    private final TableBlock block;
    private final @Nullable LifeUnit given;
    private final ReadingNotes notes;
    private final Map<Integer, Scale> scales = new HashMap<>();

    LifeValues(TableBlock block, @Nullable LifeUnit given, ReadingNotes notes) {
        this.block = block;
        this.given = given;
        this.notes = notes;
    }

    /** A life is factor × value, or factor × base^value where the base is not NaN. */
    private record Scale(double factor, double base) {

        boolean isPlain() {
            return factor == 1 && Double.isNaN(base);
        }
    }

    /** What stands around a life and is no unit, such as "&gt;" or "run-out"; or the whole cell, if it has no number. */
    static String mark(SheetCell life) {
        CellNumberText text = CellNumberText.of(life);
        return (text.before() + (Double.isNaN(unitFactor(text)) ? text.after() : "")).strip();
    }

    /** Whether the lives are plain counts of cycles. */
    boolean areWhole() {
        return scale(block.header().column(Field.CYCLES)).isPlain()
                && !Text.words(block.header().heading(Field.CYCLES).unit()).matches("h|hours?");
    }

    /** NaN where a row has none. */
    double[] read(CellNumbers numbers) {
        double[] values =
                block.rows().stream().mapToDouble(row -> value(row, numbers)).toArray();
        notes.faults().throwIfAny();
        if (given == null) {
            query(Arrays.stream(values).filter(Double::isFinite).toArray());
        }
        double[] cycles = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            Scale scale = scale(block.rows().get(i).lifeColumn());
            double value = Double.isNaN(scale.base) ? values[i] : fromLogarithm(scale.base, values[i]);
            cycles[i] = CellNumbers.times(value, scale.factor);
        }
        return cycles;
    }

    /** A long life is rounded to whole cycles, so that 7 gives just 10^7. */
    private static double fromLogarithm(double base, double logarithm) {
        double life = Math.pow(base, logarithm);
        return life > MIN_ROUNDED_LIFE ? Math.rint(life) : life;
    }

    private double value(SpecimenRow row, CellNumbers numbers) {
        SheetCell cell = row.life();
        String mark = mark(cell);
        CellNumberText text = CellNumberText.of(cell);
        boolean outcome = OutcomeWords.exactly(mark).isPresent();
        if (cell.absent() || (outcome && text.number().isEmpty())) {
            return Double.NaN;
        }
        if (!outcome && !mark.matches("[^\\p{L}<≤~≈%]*|\\(?[RFCS]\\)?")) {
            numbers.refuse(row, row.lifeColumn());
            return Double.NaN;
        }
        double own = unitFactor(text);
        boolean ownCounts = !Double.isNaN(own) && scale(row.lifeColumn()).isPlain();
        return CellNumbers.times(numbers.required(row, row.lifeColumn()), ownCounts ? own : 1);
    }

    /** Of a unit after the number, as in "81.2k" or "2 Mio"; NaN if that is no unit. */
    private static double unitFactor(CellNumberText text) {
        return text.after().isEmpty()
                ? 1
                : text.after().matches("[\\p{L} .]+") ? LifeScale.ofUnit(text.after()) : Double.NaN;
    }

    private Scale scale(int column) {
        return scales.computeIfAbsent(column, same -> given == null ? ofHeading(column) : of(given));
    }

    private static Scale of(LifeUnit unit) {
        return switch (unit) {
            case CYCLES -> new Scale(1, Double.NaN);
            case THOUSANDS -> new Scale(1e3, Double.NaN);
            case MILLIONS -> new Scale(1e6, Double.NaN);
            case REVERSALS -> new Scale(0.5, Double.NaN);
            case LOG10 -> new Scale(1, 10);
            case LN -> new Scale(1, Math.E);
        };
    }

    /** A further column of lives whose heading says nothing of its scale has that of the first. */
    private Scale ofHeading(int column) {
        Heading heading = block.header().heading(column);
        Scale scale = new Scale(LifeScale.of(heading), heading.logarithmBase());
        if (column != block.header().column(Field.CYCLES) && scale.isPlain() && !heading.is(Field.CYCLES)) {
            return ofHeading(block.header().column(Field.CYCLES));
        }
        if (Double.isNaN(scale.factor)) {
            throw Choices.refusal(
                    "the unit " + Text.quoted(heading.unit()) + " of the lives under "
                            + block.header().name(column) + " is not known",
                    CYCLES,
                    THOUSANDS,
                    MILLIONS);
        }
        if (!Double.isNaN(scale.base)) {
            notes.note(block.header().name(column) + " holds logarithms to base " + (scale.base == 10 ? "10." : "e."));
        }
        if (scale.factor != 1) {
            notes.note("Each of " + block.header().name(column) + " counts as " + Words.grouped(scale.factor, 9)
                    + " cycles.");
        }
        return scale;
    }

    /** Refuses or warns where the numbers do not suit the scale. */
    private void query(double[] values) {
        int column = block.header().column(Field.CYCLES);
        Scale scale = scale(column);
        double top = Arrays.stream(values).max().orElse(1);
        String lives = "lives under " + block.header().name(column);
        double logTop = Double.isNaN(scale.base) ? Math.log10(top * scale.factor) : top * Math.log10(scale.base);
        if (!scale.isPlain() && logTop > MAX_LOG_LIFE) {
            throw Choices.refusal(
                    "the " + lives + " reach " + Words.number(top, 9) + ", which by that heading is over 10^12 cycles",
                    top * Math.log10(Math.E) <= MAX_LOG_LIFE ? List.of(LN, CYCLES) : List.of(CYCLES));
        }
        if (!areWhole()) {
            return;
        }
        for (String caption : block.captions()) {
            double factor = LifeScale.ofTitle(caption);
            if ((factor == 1e3 || factor == 1e6) && top * factor < Math.pow(10, MAX_LOG_LIFE - 2)) {
                throw Choices.refusal(
                        "the line " + Text.quoted(caption) + " gives a multiplier, and the heading of the " + lives
                                + " has none",
                        factor == 1e3 ? THOUSANDS : MILLIONS,
                        CYCLES);
            }
        }
        warnOfFractions(values, top, lives);
    }

    private void warnOfFractions(double[] values, double top, String lives) {
        long fractions = Arrays.stream(values)
                .filter(value -> 2 * value != Math.rint(2 * value))
                .count();
        double bottom = Arrays.stream(values).min().orElse(0);
        String range = "The " + lives + " run from " + Words.number(bottom, 4) + " to " + Words.number(top, 4);
        if (fractions > 0 && bottom >= 1 && top * Math.log10(Math.E) <= MAX_LOG_LIFE) {
            notes.warn(range + ", and look like logarithms", top <= MAX_LOG_LIFE ? LOG10 : LN, MILLIONS);
        } else if (fractions > 0 && top < 1e5) {
            notes.warn(
                    range + ", and are not whole numbers",
                    bottom < 1 ? List.of(MILLIONS, THOUSANDS) : List.of(THOUSANDS));
        }
    }
}
