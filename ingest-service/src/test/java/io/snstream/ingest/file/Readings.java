package io.snstream.ingest.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Reading;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.Fault;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Short ways to read a file. */
final class Readings {

    private Readings() {}

    /** Each option as name=value. */
    static Options options(String... given) {
        return Options.of(Arrays.stream(given)
                .filter(Objects::nonNull)
                .map(option -> option.split("=", 2))
                .collect(Collectors.groupingBy(
                        pair -> pair[0], Collectors.mapping(pair -> pair[1], Collectors.toList()))));
    }

    static Reading read(String text, String... options) {
        return read(text.getBytes(UTF_8), options);
    }

    static Reading read(byte[] file, String... options) {
        return LabFile.read(file, "c", options(options));
    }

    /** The first fault of a file that must be refused. */
    static Fault refusal(byte[] file, String... options) {
        try {
            throw new AssertionError("read as " + brief(read(file, options)) + ":\n" + new String(file, UTF_8));
        } catch (BadInputException e) {
            return e.faults().get(0);
        }
    }

    /** A choice's options, each as name=value. */
    static String[] taken(Choice choice) {
        return choice.options().entrySet().stream()
                .flatMap(option -> option.getValue().stream().map(value -> option.getKey() + "=" + value))
                .toArray(String[]::new);
    }

    static List<Result> results(Reading reading) {
        return reading.records().stream().map(LogRecord::result).toList();
    }

    /** As "310.5 1204000 failure, 280 10000000 runout". */
    static String brief(Reading reading) {
        return results(reading).stream()
                .map(result -> Words.number(result.stress(), 9) + " " + Words.number(result.cycles(), 12) + " "
                        + Json.name(result.outcome()))
                .collect(Collectors.joining(", "));
    }

    /** One sheet for each table, whose rows have slashes between them and whose cells have commas. */
    static byte[] workbook(String... tables) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            for (int i = 0; i < tables.length; i++) {
                var sheet = book.newWorksheet("S" + (i + 1));
                String[] rows = tables[i].split("/");
                for (int row = 0; row < rows.length; row++) {
                    String[] cells = rows[row].split(",");
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].matches("[\\d.]+")) {
                            sheet.value(row + 1, column + 1, Double.valueOf(cells[column]));
                        } else {
                            sheet.value(row + 1, column + 1, cells[column]);
                        }
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    /** A simulated WaveMatrix trends file, with the peak load in kN at each cycle and R = 0.1. */
    static String trends(int cycles, IntToDoubleFunction peak) {
        return IntStream.rangeClosed(1, cycles)
                .mapToObj(i -> i + "," + peak.applyAsDouble(i) + "," + peak.applyAsDouble(i) / 10 + "\r\n")
                .collect(Collectors.joining(
                        "",
                        "Total Cycles,\"Load(8800 (0,1):Load):Maximum (kN)\",\"Load(8800 (0,1):Load):Minimum (kN)\"\r\n",
                        ""));
    }
}
