package io.snstream.ingest.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.DecodedText;
import io.snstream.ingest.reading.FileLayout;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Units;
import io.snstream.ingest.sheet.Sheet;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;
import io.snstream.ingest.sheet.TextSheet;
import io.snstream.schemas.Words;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** A rig's log as far as it has been fed. Of the blocks of an MTS file, it reads those that are like the first with a count. */
public final class RigLog {

    /** The bytes that {@link #recognised} needs of a file that has so many. */
    public static final int HEAD_BYTES = 1 << 14;

    static final String PLAIN = "log";
    static final String WAVEMATRIX = "wavematrix";

    private static final Pattern WAVEMATRIX_HEADINGS = Pattern.compile(
            "(?im)^(?=.*(cycl|zykl|ciclo))(?![{\\[]).*\\b(load|force|kraft|last|charge|effort|carga|fuerza) ?\\([^()]*(\\([^()]*\\))?:[^()]+\\)");
    private static final Pattern BLUEHILL =
            Pattern.compile("(?im)^\"?\"?[,;\\t]?\"?\\((s|sec|min)\\)\"?[,;\\t].*\\((k?N|kgf|lbf|kip)\\)");
    private static final Pattern AREA = Pattern.compile(
            "(?i)[^:]*: (area|[aá]rea|aire|section|fl[aä]che)\"?[,;\\t]\"?([\\d.,]+)\"?[,;\\t]\"?([^,;\"]+).*");

    private final String format;
    private final Options options;
    private final LineSplitter lines;
    private final CRC32 opening = new CRC32();
    private LogCycles cycles;
    private @Nullable LogChannels read;
    private @Nullable LogChannels block;
    private @Nullable PlainLog plain;
    private @Nullable String lineInSheet;
    private boolean unitsDue;
    private boolean reading;
    private boolean skippedBlocks;
    private double area = Double.NaN;
    private int[] starts = new int[0];

    private RigLog(String format, @Nullable Charset utf16, Options options) {
        this.format = format;
        this.options = options;
        lines = new LineSplitter(utf16, this::take);
        cycles = fresh();
    }

    /** One that has been fed nothing yet, if these first bytes are those of a log. */
    public static Optional<RigLog> recognised(byte[] head, Options options) {
        return bySignature(head, options).or(() -> byNumbers(head, options));
    }

    /** A whole log, from a sheet that is in memory already. */
    public static RigLog ofRows(PlainLog plain, Options options) {
        RigLog log = of(plain, null, options);
        LogChannels channels = plain.channels();
        for (SheetRow row : plain.rows()) {
            double low = row.cell(channels.minimum()).roughly();
            if (channels.minimum() >= 0 && Double.isNaN(low)) {
                throw new BadInputException(
                        row.place(),
                        "has no number under " + Text.quoted(channels.names().get(channels.minimum())));
            }
            log.lineInSheet = row.place();
            log.add(
                    channels,
                    PlainLog.countIn(row.cell(channels.count())),
                    row.cell(channels.maximum()).roughly(),
                    low);
        }
        log.cycles.closeCycle();
        return log;
    }

    private static RigLog of(PlainLog plain, @Nullable Charset utf16, Options options) {
        RigLog log = new RigLog(plain.waveMatrix() ? WAVEMATRIX : PLAIN, utf16, options);
        SheetRow first = plain.rows().get(0);
        log.plain = plain;
        log.read = plain.channels();
        log.cycles = new LogCycles(PlainLog.countIn(first.cell(plain.channels().count())) < 1 ? 0 : 1);
        log.starts = new int[plain.channels().last() + 2];
        log.area = area(
                plain.channels(), first.cells().stream().map(SheetCell::text).toList());
        log.opening.update(first.text().getBytes(UTF_8));
        return log;
    }

    /** A head that is no table, or that could be a log or a table, is left to the reader of tables. */
    private static Optional<RigLog> byNumbers(byte[] head, Options options) {
        Charset utf16 = DecodedText.utf16(head).orElse(null);
        int end = head.length;
        while (end > 0 && head[end - 1] != '\n' && head[end - 1] != '\r') {
            end--;
        }
        try {
            Sheet sheet = TextSheet.of(
                    DecodedText.of(Arrays.copyOf(head, utf16 == null ? end : end & ~1), options.encoding()));
            return PlainLog.find(sheet, options, new ReadingNotes())
                    .filter(PlainLog::canStream)
                    .map(plain -> of(plain, utf16, options));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    /** The same, for the logs that name their maker's software or have its unmistakable headings. */
    public static Optional<RigLog> bySignature(byte[] head, Options options) {
        Charset utf16 = DecodedText.utf16(head).orElse(null);
        String text = new String(head, requireNonNullElse(utf16, StandardCharsets.ISO_8859_1))
                .replaceFirst("^(\uFEFF|ï»¿)", "");
        String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        String format = first.matches("\"?MTS[^|]{0,10}\\|.*")
                ? "mts"
                : WAVEMATRIX_HEADINGS.matcher(text).find()
                        ? WAVEMATRIX
                        : BLUEHILL.matcher(text).find() ? "bluehill" : null;
        return Optional.ofNullable(format)
                .filter(found -> options.layout() == null || options.layout() == FileLayout.LOG)
                .map(found -> new RigLog(found, utf16, options));
    }

    /** Takes the next bytes, which may end anywhere. Throws where the log cannot be read. */
    public void feed(byte[] bytes, int length) {
        lines.feed(bytes, length);
    }

    /** Says that nothing follows. A last line that was cut short is left out. */
    public void end() {
        byte[] rest = lines.rest();
        LogChannels channels = read;
        if (channels != null
                && LogChannels.cells(DecodedText.line(rest, 0, rest.length), channels.separator())
                                .size()
                        >= channels.names().size()
                && rest[rest.length - 1] != '-') {
            take(rest, 0, rest.length);
        }
        cycles.closeCycle();
    }

    private LogCycles fresh() {
        return new LogCycles(format.equals(WAVEMATRIX) ? 1 : 0);
    }

    private void take(byte[] bytes, int from, int to) {
        int first = from;
        while (first < to && "\",;\t ".indexOf(bytes[first]) >= 0) {
            first++;
        }
        boolean numbers = first < to && beginsNumber(bytes, first, to);
        if (plain != null) {
            // Such a log may repeat its titles and headings, which hold nothing new.
            if (lines.number() >= plain.rows().get(0).number()
                    && (numbers || hasCount(plain.channels(), bytes, from, to))) {
                row(plain.channels(), bytes, from, to);
            }
        } else if (numbers && block != null && !unitsDue) {
            if (reading || begins(block, bytes, from, to)) {
                row(block, bytes, from, to);
            }
        } else if (from < to) {
            words(DecodedText.line(bytes, from, to).replace("\uFEFF", "").replaceFirst("^ +", ""), numbers);
        }
    }

    private static boolean beginsNumber(byte[] bytes, int first, int to) {
        int digit = bytes[first] == '-' && first + 1 < to ? first + 1 : first;
        return Character.isDigit(bytes[digit]) || bytes[digit] == '.';
    }

    /** For rows that begin with a name or a date. */
    private boolean hasCount(LogChannels channels, byte[] bytes, int from, int to) {
        return findCells(channels.separator(), bytes, from, to)
                && Double.isFinite(LogNumbers.read(bytes, starts[channels.count()], starts[channels.count() + 1] - 1));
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
        if (block != null && isWaveMatrixUnits(line, block)) {
            block = Units.isLoad(block.unit()) ? block : block.withUnits(line);
            return;
        }
        noteArea(line);
        // The lines above Bluehill's table, and MTS's titles, have a colon after their first words.
        Optional<LogChannels> named = !format.equals(WAVEMATRIX) && line.matches("[^,;]*:[\\t ].*")
                ? Optional.empty()
                : LogChannels.of(line, options);
        if (named.isEmpty() && reading && !format.equals("mts")) {
            throw new BadInputException("line " + lines.number(), "is no row of numbers");
        }
        block = named.orElse(null);
        unitsDue = block != null && !format.equals(WAVEMATRIX);
        reading = false;
    }

    private void noteArea(String line) {
        Matcher size = AREA.matcher(line);
        if (size.matches() && read == null) {
            byte[] value = size.group(2).getBytes(UTF_8);
            area = LogNumbers.read(value, 0, value.length) * Units.squareMillimetres(size.group(3));
        }
    }

    private boolean isWaveMatrixUnits(String line, LogChannels channels) {
        return read == null
                && format.equals(WAVEMATRIX)
                && !line.contains(":")
                && LogChannels.cells(line, channels.separator()).size() > channels.last();
    }

    /** Whether a block, at its first row, is one to read. */
    private boolean begins(LogChannels channels, byte[] bytes, int from, int to) {
        if (read == null || (read.count() < 0 && channels.count() >= 0)) {
            read = channels;
            cycles = fresh();
            starts = new int[channels.last() + 2];
            opening.update(bytes, from, to - from);
            List<String> cells = LogChannels.cells(DecodedText.line(bytes, from, to), channels.separator());
            area = Double.isNaN(area) ? area(channels, cells) : area;
        }
        reading = channels.equals(read);
        skippedBlocks |= !reading;
        return reading;
    }

    /** Some labs add the width and thickness to the first row, in millimetres. */
    private static double area(LogChannels channels, List<String> cells) {
        return size(channels, cells, "width") * size(channels, cells, "thickness");
    }

    private static double size(LogChannels channels, List<String> cells, String name) {
        int column = channels.names().stream().map(Text::words).toList().indexOf(name);
        byte[] value = column < 0 || column >= cells.size()
                ? new byte[0]
                : cells.get(column).getBytes(UTF_8);
        return LogNumbers.read(value, 0, value.length);
    }

    private void row(LogChannels channels, byte[] bytes, int from, int to) {
        if (!findCells(channels.separator(), bytes, from, to)) {
            throw new BadInputException("line " + lines.number(), "has too few cells");
        }
        add(
                channels,
                channels.count() < 0 ? 0 : number(channels, channels.count(), bytes),
                number(channels, channels.maximum(), bytes),
                channels.minimum() < 0 || channels.minimum() == channels.maximum()
                        ? Double.NaN
                        : number(channels, channels.minimum(), bytes));
    }

    private void add(LogChannels channels, double counter, double high, double low) {
        double count = channels.segments() ? counter / 2 : counter;
        if (count < cycles.count()) {
            throw new BadInputException(List.of(Choices.fault(
                    requireNonNullElse(lineInSheet, "line " + lines.number()),
                    null,
                    "the count falls from " + Words.number(cycles.count(), 15) + " to " + Words.number(count, 15)
                            + ", so the test's life is not clear; keep the log of one test in a file, or name its total count with --column cycles=NAME",
                    plain == null ? List.of() : List.of(PlainLog.AS_SPECIMENS))));
        }
        if (channels.minimum() == channels.maximum()) {
            cycles.addSample(count, high);
        } else if (channels.minimum() < 0) {
            cycles.addPeaks(count, Math.abs(high), Math.abs(high));
        } else {
            cycles.addPeaks(count, Math.max(high, low), Math.min(high, low));
        }
    }

    /** Notes where each cell starts, as far as they are needed. False if there are too few. */
    private boolean findCells(char separator, byte[] bytes, int from, int to) {
        int found = 0;
        boolean quoted = false;
        starts[0] = from;
        for (int i = from; i < to && found < starts.length - 1; i++) {
            quoted ^= bytes[i] == '"';
            if (bytes[i] == separator && !quoted) {
                starts[++found] = i + 1;
            }
        }
        if (found == starts.length - 2) {
            starts[found + 1] = to + 1;
        }
        return found >= starts.length - 2;
    }

    private double number(LogChannels channels, int column, byte[] bytes) {
        double value = LogNumbers.read(bytes, starts[column], starts[column + 1] - 1);
        if (!Double.isFinite(value)) {
            throw new BadInputException(
                    "line " + lines.number(),
                    "has no number under \"" + channels.names().get(column) + "\"");
        }
        return value;
    }

    /** Null for a log with a signature. */
    @Nullable
    PlainLog plain() {
        return plain;
    }

    String format() {
        return format;
    }

    /** Null until a row has been read. */
    @Nullable
    LogChannels channels() {
        return read;
    }

    LogCycles cycles() {
        return cycles;
    }

    /** In square millimetres; NaN if the file does not say. */
    double area() {
        return area;
    }

    boolean skippedBlocks() {
        return skippedBlocks;
    }

    /** A checksum of its first row, which tells one test from another. */
    public String fingerprint() {
        return Long.toHexString(opening.getValue());
    }
}
