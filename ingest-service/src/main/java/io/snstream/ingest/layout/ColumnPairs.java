package io.snstream.ingest.layout;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.HeaderRow;
import io.snstream.ingest.heading.Heading;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits tables that stand side by side, each with its own stress and cycles. Columns keep their numbers. */
final class ColumnPairs {

    private static final int TITLE_ROWS = 3;

    private final HeaderRow table;
    private final List<Heading> headings;
    private final List<Integer> lives;

    /** Each block's first column of stress. */
    private final List<Integer> stresses = new ArrayList<>();

    private ColumnPairs(HeaderRow table) {
        this.table = table;
        headings = table.header().headings();
        lives = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).mentionsLife() && !headings.get(i).isMerged())
                .boxed()
                .toList();
    }

    /** One of the tables. */
    record Pair(HeaderRow table, BlockTitle title) {}

    /** Empty unless there are several. Naming one column of cycles picks its table alone. */
    static List<Pair> split(HeaderRow table, Options options) {
        ColumnPairs pairs = new ColumnPairs(table);
        return pairs.lives.size() > 1
                        && !table.header().isChosen(Field.CYCLES)
                        && pairs.findStresses()
                        && pairs.areAlike()
                ? pairs.pairs(options)
                : List.of();
    }

    private boolean findStresses() {
        boolean before = firstStress(0, lives.get(0)) >= 0;
        for (int i = 0; i < lives.size(); i++) {
            int samePlace = i == 0 ? -1 : stresses.get(0) + lives.get(i) - lives.get(0);
            if (samePlace >= 0
                    && samePlace < headings.size()
                    && stresses.get(0) >= 0
                    && headings.get(samePlace)
                            .stem()
                            .equals(headings.get(stresses.get(0)).stem())
                    && !stresses.contains(samePlace)) {
                stresses.add(samePlace);
                continue;
            }
            stresses.add(
                    before
                            ? firstStress(i == 0 ? 0 : lives.get(i - 1), lives.get(i))
                            : firstStress(lives.get(i), i + 1 < lives.size() ? lives.get(i + 1) : headings.size()));
        }
        return !stresses.contains(-1);
    }

    private int firstStress(int from, int to) {
        return IntStream.range(from, to)
                .filter(i -> headings.get(i).quantity().isPresent()
                        && !headings.get(i).mentionsLife())
                .findFirst()
                .orElse(-1);
    }

    /** The blocks have the same headings, but for a number or the name of their series. */
    private boolean areAlike() {
        boolean named = !name(0).isEmpty();
        return IntStream.range(0, lives.size())
                .allMatch(i -> named == !name(i).isEmpty()
                        && plain(lives.get(i), i)
                                .words()
                                .equals(plain(lives.get(0), 0).words())
                        && plain(stresses.get(i), i)
                                .words()
                                .equals(plain(stresses.get(0), 0).words())
                        && plain(lives.get(i), i).is(Field.CYCLES));
    }

    /** The name of a block's series in its headings, unless all blocks have the same. */
    private String name(int block) {
        String name = sharedWords(block);
        return name.equals(sharedWords(block == 0 ? 1 : 0)) || name.matches("\\d+") ? "" : name;
    }

    /** As in "Stress polished" and "Cycles polished", or "S (polished)" and "N (polished)". */
    private String sharedWords(int block) {
        Heading life = headings.get(lives.get(block));
        Heading stress = headings.get(stresses.get(block));
        List<String> ofLife = List.of(life.words().split(" ", -1));
        return life.sharedBrackets(stress)
                .orElseGet(() -> Stream.of(stress.words().split(" ", -1))
                        .filter(word -> ofLife.contains(word) && !Vocabulary.is(Field.CYCLES.key(), word))
                        .collect(Collectors.joining(" ")));
    }

    private Heading plain(int column, int block) {
        Heading heading = headings.get(column).withoutBrackets(name(block));
        return heading.withWords(
                name(block).isEmpty()
                        ? heading.stem()
                        : Text.oneLine((" " + heading.words() + " ").replace(" " + name(block) + " ", " ")));
    }

    private List<Pair> pairs(Options options) {
        int lead = lead();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < lives.size(); i++) {
            int block = i;
            int from = anchor(i) - lead;
            int to = i + 1 < lives.size() ? anchor(i + 1) - lead : headings.size();
            IntPredicate own = column -> column >= from && column < to;
            IntPredicate kept = own.or(column -> column < anchor(0) - lead);
            List<SheetRow> body = masked(table.body(), kept).stream()
                    .filter(row -> !masked(List.of(row), own).isEmpty())
                    .toList();
            TableHeader header = TableHeader.of(
                    IntStream.range(0, headings.size())
                            .mapToObj(column -> kept.test(column) ? plain(column, block) : Heading.NONE)
                            .toList(),
                    options.columns(),
                    body);
            pairs.add(new Pair(new HeaderRow(header, table.above(), table.height(), body), title(i, own, header)));
        }
        return pairs;
    }

    private int anchor(int block) {
        return Math.min(lives.get(block), stresses.get(block));
    }

    /** How many columns before its stress and cycles belong to each block, as a column of names does. */
    private int lead() {
        int lead = 0;
        while (lead < anchor(0)
                && anchor(1) - lead - 1 > Math.max(lives.get(0), stresses.get(0))
                && (!headings.get(anchor(0) - lead - 1).words().isEmpty() || lastBlockEndsBefore(lead + 1))
                && plain(anchor(0) - lead - 1, 0)
                        .words()
                        .equals(plain(anchor(1) - lead - 1, 1).words())) {
            lead++;
        }
        return lead;
    }

    /** Whether the last block lacks the column that stands so far before the next. If so, such a column leads its block. */
    private boolean lastBlockEndsBefore(int lead) {
        return anchor(lives.size() - 1) + anchor(1) - anchor(0) - lead >= headings.size();
    }

    /** From the rows just above that have a cell for each block, else from the headings. */
    private BlockTitle title(int block, IntPredicate own, TableHeader header) {
        List<SheetRow> above = table.above();
        List<SheetRow> titles = above.subList(Math.max(0, above.size() - TITLE_ROWS), above.size()).stream()
                .filter(row -> row.filledCells() >= lives.size())
                .toList();
        List<String> lines = masked(titles, own).stream().map(SheetRow::text).toList();
        if (!lines.isEmpty()) {
            return BlockTitle.of(lines);
        }
        if (!name(block).isEmpty()) {
            return BlockTitle.of(name(block));
        }
        // Brackets may hold the ratio, as in "Stress (R = 0.1)".
        String unit = headings.get(stresses.get(block)).unit();
        boolean described = header.has(Field.SERIES) || header.has(Field.MATERIAL) || header.has(Field.R_RATIO);
        return unit.contains("=")
                ? BlockTitle.of(unit).withSeries("")
                : BlockTitle.NONE.withSeries(described ? "" : "block " + (block + 1));
    }

    /** The rows with the other columns emptied, less those that are then blank. */
    static List<SheetRow> masked(List<SheetRow> rows, IntPredicate kept) {
        return rows.stream()
                .map(row -> row.withCells(IntStream.range(0, row.cells().size())
                        .mapToObj(column -> kept.test(column) ? row.cell(column) : SheetCell.EMPTY)
                        .toList()))
                .filter(row -> row.filledCells() > 0)
                .toList();
    }
}
