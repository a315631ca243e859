package io.snstream.ingest.file;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A simulated campaign, and one random way in which a lab might write it down. */
final class SimulatedTable {

    /** Encoding, then the headings of stress, minimum, cycles, outcome and series, then a failure and a run-out. */
    private static final List<String> LANGUAGES = List.of(
            "UTF-8|Max stress|Min stress|Cycles to failure|Result|Series|failed|run-out",
            "UTF-16|Smax|Smin|Nf|Status|Batch|F|S",
            "UTF-8|σmax|σmin|N|Failure|Group|F|RO",
            "UTF-8|Stress max|Stress min|Life|Runout|Treatment||>",
            "UTF-8|S_max|S_min|Ncycles|Censor|Lot|0|1",
            "windows-1252|Oberspannung|Unterspannung|Schwingspielzahl|Ergebnis|Serie|Bruch|Durchläufer",
            "windows-1252|Contrainte max|Contrainte min|Nombre de cycles|Rupture|Série|oui|non",
            "UTF-8|Tensión máxima|Tensión mínima|Ciclos|Estado|Grupo|rotura|sin rotura",
            "windows-1252|Sforzo massimo|Sforzo minimo|Cicli|Esito|Serie|rotto|non rotto",
            "GBK|最大应力|最小应力|循环次数|结果|批次|断裂|未断",
            "Shift_JIS|最大応力|最小応力|繰返し数|判定|材質|破断|未破断",
            "UTF-8|Max stress|Min stress|Cycles|Eredmény|Series|eltört|ép",
            "UTF-8|Max stress|Min stress|Cycles||Series||*");

    private static final List<String> SERIES = List.of("as built", "polished");

    private record Specimen(int number, int stress, long cycles, boolean runout, String series) {}

    private record Column(String heading, String unit, Function<Specimen, String> cell) {}

    private enum Arrangement {
        ROWS,
        SERIES_COLUMN,
        STACKED,
        SIDE_BY_SIDE,
        LEVELS
    }

    private final Random random;
    private final String[] words;
    private final String separator;
    private final Arrangement arrangement;
    private final List<Specimen> specimens = new ArrayList<>();
    private final String text;

    SimulatedTable(Random random) {
        this.random = random;
        words = pick(LANGUAGES).split("\\|", -1);
        separator = pick(List.of(",", ";", "\t"));
        arrangement = pick(List.of(Arrangement.values()));
        long stop = pick(List.of(2_000_000L, 5_000_000L, 3_141_500L));
        for (int i = 0; i < 12; i++) {
            int stress = 400 - 50 * (i / 3);
            long life = 100 * Math.round(Math.pow(10, 24.4 - 8.3 * Math.log10(stress) + 0.15 * random.nextGaussian()));
            specimens.add(new Specimen(i + 1, stress, Math.min(life, stop), life >= stop, SERIES.get(i % 2)));
        }
        if (random.nextBoolean()) {
            specimens.sort(Comparator.comparing(Specimen::cycles));
        }
        text = rows().stream()
                .map(row -> String.join(separator, row))
                .collect(Collectors.joining(pick(List.of("\n", "\r\n")), pick(List.of("", "Fatigue tests\n\n")), "\n"));
    }

    String text() {
        return text;
    }

    byte[] file() {
        Charset charset = Charset.forName(words[0]);
        return text.getBytes(charset.newEncoder().canEncode(text) ? charset : Charset.forName("UTF-8"));
    }

    boolean hasSeries() {
        return arrangement != Arrangement.ROWS && arrangement != Arrangement.LEVELS;
    }

    List<String> specimens() {
        return specimens.stream()
                .map(one -> one.stress + " " + one.cycles + (one.runout ? " runout" : " failure")
                        + (hasSeries() ? " " + one.series : ""))
                .sorted()
                .toList();
    }

    private List<List<String>> rows() {
        if (arrangement == Arrangement.LEVELS) {
            return beside(IntStream.of(400, 350, 300, 250)
                    .mapToObj(stress -> Stream.concat(
                                    Stream.of(List.of(stress + " MPa")),
                                    specimens.stream()
                                            .filter(one -> one.stress == stress)
                                            .map(one -> List.of((one.runout ? ">" : "") + one.cycles)))
                            .toList()));
        }
        List<Column> columns = columns();
        boolean unitsBelow = random.nextBoolean();
        Stream<List<List<String>>> blocks = SERIES.stream().map(series -> {
            List<List<String>> block = new ArrayList<>(List.of(IntStream.range(0, columns.size())
                    .mapToObj(i -> i == 0 ? series : "")
                    .toList()));
            block.addAll(table(
                    columns,
                    unitsBelow,
                    specimens.stream().filter(one -> one.series.equals(series)).toList()));
            return block;
        });
        return switch (arrangement) {
            case STACKED -> blocks.flatMap(List::stream).toList();
            case SIDE_BY_SIDE -> beside(blocks);
            default -> table(columns, unitsBelow, specimens);
        };
    }

    private List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        double ratio = pick(List.of(0.1, -1.0, -2.0, 10.0, Double.NaN));
        Function<Specimen, Double> maximum = one -> Math.abs(ratio) > 1 ? -one.stress / ratio : one.stress;
        columns.add(new Column(words[1], "MPa", one -> number(maximum.apply(one))));
        if (!Double.isNaN(ratio)) {
            columns.add(new Column(words[2], "MPa", one -> number(Math.rint(maximum.apply(one) * ratio))));
        }
        columns.add(pick(List.of(
                new Column(words[3], "", one -> Long.toString(one.cycles)),
                new Column(words[3], "×10^3", one -> number(one.cycles / 1e3)),
                new Column(words[3], "10^6", one -> number(one.cycles / 1e6)),
                new Column("log N", "", one -> number(Math.log10(one.cycles))))));
        columns.add(new Column(words[4], "", one -> words[one.runout ? 7 : 6]));
        if (arrangement == Arrangement.SERIES_COLUMN) {
            columns.add(new Column(words[5].replace("材質", "ロット"), "", Specimen::series));
        }
        Stream.of(
                        new Column("Specimen", "", one -> "P" + one.number),
                        new Column("Date", "", one -> "2026-01-" + (10 + one.number)),
                        new Column("Operator", "", one -> one.number % 3 == 0 ? "AB" : "CD"),
                        new Column("Frequency", "Hz", one -> one.number == 2 ? "0" : "20"),
                        new Column("Width", "mm", one -> number(10 + one.number / 4.0)),
                        new Column("Coated", "", one -> Integer.toString(one.number / 2 % 2)),
                        new Column("Shelf", "", one -> Integer.toString(1 + one.number * 7 % 4)),
                        new Column("Remarks", "", one -> one.number == 4 ? "rough edge" : ""))
                .filter(column -> random.nextInt(5) == 0)
                .forEach(columns::add);
        if (random.nextBoolean()) {
            Collections.shuffle(columns, random);
        }
        return columns;
    }

    private static List<List<String>> table(List<Column> columns, boolean unitsBelow, List<Specimen> rows) {
        List<List<String>> table = new ArrayList<>();
        table.add(columns.stream()
                .map(column -> column.heading + (unitsBelow || column.unit.isEmpty() ? "" : " (" + column.unit + ")"))
                .toList());
        if (unitsBelow) {
            table.add(columns.stream().map(Column::unit).toList());
        }
        rows.forEach(one ->
                table.add(columns.stream().map(column -> column.cell.apply(one)).toList()));
        return table;
    }

    /** The blocks are equally long. */
    private static List<List<String>> beside(Stream<List<List<String>>> blocks) {
        List<List<List<String>>> all = blocks.toList();
        return IntStream.range(0, all.get(0).size())
                .mapToObj(row ->
                        all.stream().flatMap(block -> block.get(row).stream()).toList())
                .toList();
    }

    private String number(double value) {
        String plain = new BigDecimal(String.format(Locale.ROOT, "%.10f", value))
                .stripTrailingZeros()
                .toPlainString();
        return separator.equals(";") ? plain.replace('.', ',') : plain;
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
