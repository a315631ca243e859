package io.snstream.ingest.layout;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.Heading;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the columns that hold lives: one, several replicates, or one of failures and one of run-outs. */
final class LifeColumns {

    /** Replicates at one stress are seldom further apart than this factor. */
    private static final double MAX_REPLICATE_RATIO = 30;

    private static final double MIN_RUNOUT_LIFE = 100;

    private LifeColumns() {}

    /** Throws where several columns could hold the lives, and nothing says that they are replicates. */
    static RowKinds find(TableHeader header, List<SheetRow> rows) {
        List<Integer> lives = new ArrayList<>(header.all(Field.CYCLES));
        if (!header.isChosen(Field.CYCLES)) {
            boolean replicates = areReplicates(header, lives);
            int named = lives.size();
            for (int next = lives.get(named - 1) + 1; continuesLives(header, rows, lives.get(0), next); next++) {
                lives.add(next);
            }
            if (lives.size() > named || !replicates) {
                List<Choice> choices = new ArrayList<>(HeaderChecks.eachOf(header, Field.CYCLES, lives));
                choices.add(lives.size() > named ? 0 : choices.size(), allOf(header, lives));
                throw HeaderChecks.rivals(header, rows, Field.CYCLES, lives, choices);
            }
        }
        IntStream.range(0, header.headings().size())
                .filter(column -> !lives.contains(column) && holdsRunoutLives(header, rows, lives.get(0), column))
                .findFirst()
                .ifPresent(lives::add);
        return new RowKinds(header, lives);
    }

    static List<SpecimenRow> specimens(RowKinds kinds, List<SheetRow> rows, BlockTitle title) {
        TableHeader header = kinds.header();
        List<BlockTitle> titles = kinds.lives().stream()
                .map(column -> title.and(titleOf(kinds, column)))
                .toList();
        boolean tallies = holdsTallies(header, rows);
        List<SpecimenRow> specimens = new ArrayList<>();
        for (SheetRow row : rows) {
            int before = specimens.size();
            for (int i = 0; i < titles.size(); i++) {
                int column = kinds.lives().get(i);
                if (tallies) {
                    specimens.add(new SpecimenRow(
                            row, column, header.column(Field.FAILED), 1, title.withOutcome(Outcome.FAILURE)));
                    specimens.add(new SpecimenRow(
                            row, column, header.column(Field.RUNOUT), 1, title.withOutcome(Outcome.RUNOUT)));
                } else if (!row.cell(column).absent() || (i == titles.size() - 1 && specimens.size() == before)) {
                    specimens.add(new SpecimenRow(
                            row, column, header.column(Field.COUNT), specimens.size() - before + 1, titles.get(i)));
                }
            }
        }
        return specimens;
    }

    static Choice allOf(TableHeader header, List<Integer> lives) {
        return Choices.of(
                "each is the life of another specimen",
                lives.stream()
                        .map(column -> header.option(Field.CYCLES, column))
                        .toList());
    }

    /** Under one merged heading, or numbered. N1 and N2 alone may be the lives to a crack and to failure. */
    private static boolean areReplicates(TableHeader header, List<Integer> lives) {
        List<Heading> headings = lives.stream().map(header::heading).toList();
        return headings.stream().skip(1).allMatch(Heading::isMerged)
                || (IntStream.range(0, lives.size())
                                .allMatch(i -> headings.get(i).number() == i + 1)
                        && (lives.size() > 2 || !headings.get(0).stem().equals("n")));
    }

    /** A column without a heading, with numbers like the lives before it: what a merged heading leaves in a CSV file. */
    private static boolean continuesLives(TableHeader header, List<SheetRow> rows, int first, int column) {
        if (!header.heading(column).text().isEmpty() || !header.unread().contains(column)) {
            return false;
        }
        double[] ratios = rows.stream()
                .mapToDouble(row -> row.cell(column).roughly() / row.cell(first).roughly())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return ratios.length > 0 && Math.abs(Math.log(ratios[ratios.length / 2])) < Math.log(MAX_REPLICATE_RATIO);
    }

    /** A column headed "Run-out" that has a count just where the column of cycles has none. */
    private static boolean holdsRunoutLives(TableHeader header, List<SheetRow> rows, int lives, int column) {
        if (header.all(Field.IGNORE).contains(column) || !saysRunout(header.heading(column))) {
            return false;
        }
        List<SheetRow> filled =
                rows.stream().filter(row -> row.cell(column).numeric()).toList();
        return !filled.isEmpty()
                && filled.stream()
                        .allMatch(row -> row.cell(column).roughly() >= MIN_RUNOUT_LIFE
                                && row.cell(lives).absent());
    }

    private static boolean saysRunout(Heading heading) {
        return heading.is(Field.RUNOUT)
                || ((heading.field().isEmpty() || heading.is(Field.CYCLES))
                        && !heading.words().isEmpty()
                        && !heading.words().equals(Field.CYCLES.key())
                        && Vocabulary.mentions("says.runout", heading.words()));
    }

    /** Where chosen columns of lives have different names, such as "As built" and "Polished", those are their series. */
    private static BlockTitle titleOf(RowKinds kinds, int column) {
        Heading heading = kinds.header().heading(column);
        if (kinds.lives().size() == 1) {
            return BlockTitle.NONE;
        }
        if (column != kinds.lives().get(0) && saysRunout(heading)) {
            return BlockTitle.NONE.withOutcome(Outcome.RUNOUT);
        }
        long names = kinds.header().all(Field.CYCLES).stream()
                .map(other -> kinds.header().heading(other).stem())
                .filter(stem -> !stem.isEmpty())
                .distinct()
                .count();
        return names > 1 ? BlockTitle.of(heading.text()) : BlockTitle.NONE;
    }

    /** Columns "Failures" and "Run-outs" that count the specimens of each kind. */
    private static boolean holdsTallies(TableHeader header, List<SheetRow> rows) {
        if (!header.has(Field.FAILED) || !header.has(Field.RUNOUT)) {
            return false;
        }
        double[] counts = rows.stream()
                .flatMap(row ->
                        List.of(row.cell(header.column(Field.FAILED)), row.cell(header.column(Field.RUNOUT))).stream())
                .filter(cell -> !cell.blank())
                .mapToDouble(SheetCell::roughly)
                .toArray();
        return Arrays.stream(counts)
                        .allMatch(count -> count >= 0 && count < MIN_RUNOUT_LIFE && count == Math.rint(count))
                && Arrays.stream(counts).anyMatch(count -> count > 1);
    }
}
