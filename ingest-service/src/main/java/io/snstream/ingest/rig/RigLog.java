package io.snstream.ingest.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Units;
import io.snstream.schemas.Words;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** A rig's log as far as it has been fed. Of the blocks of an MTS file, it reads those that are like the first with a count. */
public final class RigLog {

    /** The bytes that {@link #recognised} needs of a file that has so many. */
    public static final int HEAD = 1 << 14;

    private static final Pattern WAVE_MATRIX = Pattern.compile(
            "(?im)^(?=.*(cycl|zykl|ciclo))(?![{\\[]).*\\b(" + Channels.LOADS + ") ?\\([^()]*(\\([^()]*\\))?:[^()]+\\)");
    private static final Pattern BLUEHILL =
            Pattern.compile("(?im)^\"?\"?[,;\\t]?\"?\\((s|sec|min)\\)\"?[,;\\t].*\\((k?N|kgf|lbf|kip)\\)");
    private static final Pattern AREA = Pattern.compile(
            "(?i)[^:]*: (area|[aá]rea|aire|section|fl[aä]che)\"?[,;\\t]\"?([\\d.,]+)\"?[,;\\t]\"?([^,;\"]+).*");

    private final String format;
    private final Options options;
    private final Lines lines;
    private final CRC32 opening = new CRC32();
    private Cycles cycles;
    private @Nullable Channels read;
    private @Nullable Channels block;
    private boolean unitsDue;
    private boolean reading;
    private boolean skippedBlocks;
    private double area = Double.NaN;
    private int[] starts = new int[0];

    private RigLog(String format, @Nullable Charset wide, Options options) {
        this.format = format;
        this.options = options;
        lines = new Lines(wide, this::take);
        cycles = fresh();
    }

    /** One that has been fed nothing yet, if these first bytes are those of a log. */
    public static Optional<RigLog> recognised(byte[] head, Options options) {
        Charset wide = Text.wide(head).orElse(null);
        String text = new String(head, requireNonNullElse(wide, StandardCharsets.ISO_8859_1))
                .replaceFirst("^(\uFEFF|ï»¿)", "");
        String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        String format = first.matches("\"?MTS[^|]{0,10}\\|.*")
                ? "mts"
                : WAVE_MATRIX.matcher(text).find()
                        ? "wavematrix"
                        : BLUEHILL.matcher(text).find() ? "bluehill" : null;
        return Optional.ofNullable(format)
                .filter(found -> !text.startsWith("PK"))
                .map(found -> new RigLog(found, wide, options));
    }

    /** Takes the next bytes, which may end anywhere. Throws where the log cannot be read. */
    public void feed(byte[] bytes, int length) {
        lines.feed(bytes, length);
    }

    /** Says that nothing follows. A last line that was cut short is left out. */
    public void end() {
        byte[] rest = lines.rest();
        Channels channels = read;
        if (channels != null
                && Channels.cells(Text.narrow(rest, 0, rest.length).content(), channels.separator())
                                .size()
                        >= channels.names().size()
                && rest[rest.length - 1] != '-') {

            take(rest, 0, rest.length);
        }
        cycles.closeCycle();
    }

    private Cycles fresh() {
        return new Cycles(format.equals("wavematrix") ? 1 : 0);
    }

    private void take(byte[] bytes, int from, int to) {
        int first = from;
        while (first < to && "\",;\t ".indexOf(bytes[first]) >= 0) {
            first++;
        }
        boolean numbers = first < to && (Character.isDigit(bytes[first]) || bytes[first] == '-' || bytes[first] == '.');
        if (numbers && block != null && !unitsDue) {
            if (reading || begins(block, bytes, from, to)) {
                row(block, bytes, from, to);
            }
        } else if (from < to) {
            words(Text.narrow(bytes, from, to).content().replace("\uFEFF", "").replaceFirst("^ +", ""), numbers);
        }
    }

    private void words(String line, boolean numbers) {
        if (line.matches("[\\s,;\"]*")) {
            return;
        }
        if (unitsDue && block != null) {
            block = numbers ? null : block.withUnits(line);
            unitsDue = false;
            return;
        }
        Matcher size = AREA.matcher(line);
        if (size.matches() && read == null) {
            byte[] value = size.group(2).getBytes(UTF_8);
            area = Digits.read(value, 0, value.length) * Units.squareMillimetres(size.group(3));
        }
        // The lines above Bluehill's table, and MTS's titles, have a colon after their first words.
        Optional<Channels> named = !format.equals("wavematrix") && line.matches("[^,;]*:[\\t ].*")
                ? Optional.empty()
                : Channels.of(line, options);
        if (named.isEmpty() && reading && !format.equals("mts")) {
            throw new BadInputException("line " + lines.number(), "is no row of numbers");
        }
        block = named.orElse(null);
        unitsDue = block != null && !format.equals("wavematrix");
        reading = false;
    }

    /** Whether a block, at its first row, is one to read. */
    private boolean begins(Channels channels, byte[] bytes, int from, int to) {
        if (read == null || (read.count() < 0 && channels.count() >= 0)) {
            read = channels;
            cycles = fresh();
            starts = new int[channels.last() + 2];
            opening.update(bytes, from, to - from);
            List<String> cells = Channels.cells(Text.narrow(bytes, from, to).content(), channels.separator());
            area = Double.isNaN(area) ? size(channels, cells, "width") * size(channels, cells, "thickness") : area;
        }
        reading = channels.equals(read);
        skippedBlocks |= !reading;
        return reading;
    }

    /** Some labs add these to the first row, in millimetres. */
    private static double size(Channels channels, List<String> cells, String name) {
        int column = channels.names().stream().map(Text::words).toList().indexOf(name);
        byte[] value = column < 0 || column >= cells.size()
                ? new byte[0]
                : cells.get(column).getBytes(UTF_8);
        return Digits.read(value, 0, value.length);
    }

    private void row(Channels channels, byte[] bytes, int from, int to) {
        findCells(channels.separator(), bytes, from, to);
        double count =
                channels.count() < 0 ? 0 : number(channels, channels.count(), bytes) / (channels.segments() ? 2 : 1);
        if (count < cycles.count()) {
            throw new BadInputException(
                    "line " + lines.number(),
                    "the count falls from " + Words.number(cycles.count(), 15) + " to " + Words.number(count, 15)
                            + ", so the test's life is not clear; keep one test in a file, or name its total count with --column cycles=NAME");
        }
        double high = number(channels, channels.maximum(), bytes);
        if (channels.minimum() == channels.maximum()) {
            cycles.addSample(count, high);
        } else {
            cycles.addPeaks(count, high, number(channels, channels.minimum(), bytes));
        }
    }

    /** Notes where each cell starts, as far as they are needed. */
    private void findCells(char separator, byte[] bytes, int from, int to) {
        int found = 0;
        boolean quoted = false;
        starts[0] = from;
        for (int i = from; i < to && found < starts.length - 1; i++) {
            quoted ^= bytes[i] == '"';
            if (bytes[i] == separator && !quoted) {
                starts[++found] = i + 1;
            }
        }
        if (found < starts.length - 2) {
            throw new BadInputException("line " + lines.number(), "has too few cells");
        }
        if (found == starts.length - 2) {
            starts[found + 1] = to + 1;
        }
    }

    private double number(Channels channels, int column, byte[] bytes) {
        double value = Digits.read(bytes, starts[column], starts[column + 1] - 1);
        if (!Double.isFinite(value)) {
            throw new BadInputException(
                    "line " + lines.number(),
                    "has no number under \"" + channels.names().get(column) + "\"");
        }
        return value;
    }

    String format() {
        return format;
    }

    /** Null until a row has been read. */
    @Nullable
    Channels channels() {
        return read;
    }

    Cycles cycles() {
        return cycles;
    }

    /** In square millimetres; NaN if the file does not say. */
    double area() {
        return area;
    }

    boolean skippedBlocks() {
        return skippedBlocks;
    }

    /** Of its first row, which tells one test from another. */
    public String fingerprint() {
        return Long.toHexString(opening.getValue());
    }
}
