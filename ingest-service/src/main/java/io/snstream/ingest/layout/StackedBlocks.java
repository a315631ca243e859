package io.snstream.ingest.layout;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.HeaderRow;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.sheet.Sheet;
import io.snstream.ingest.sheet.SheetRow;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Walks down a table, and divides its results wherever a title or another header comes between them. */
final class StackedBlocks {

    private static final int MAX_TITLE_LINES = 10;

    private final Sheet sheet;
    private final HeaderRow table;
    private final BlockTitle outerTitle;
    private final ReadingNotes notes;
    private final List<Section> sections = new ArrayList<>();
    private final List<SheetRow> skipped = new ArrayList<>();

    /** {@code outerTitle} is that of all these rows, where tables stand side by side. */
    StackedBlocks(Sheet sheet, HeaderRow table, BlockTitle outerTitle, ReadingNotes notes) {
        this.sheet = sheet;
        this.table = table;
        this.outerTitle = outerTitle;
        this.notes = notes;
    }

    /** Results that follow each other, with the captions since the results before them. */
    private record Section(RowKinds kinds, boolean underHeader, List<SheetRow> captions, List<SheetRow> rows) {}

    /** Sections with the same headings share a block. */
    List<TableBlock> blocks() {
        divide();
        List<BlockTitle> titles = titles();
        List<String> captions = Stream.concat(table.above().stream(), skipped.stream())
                .limit(1000)
                .map(SheetRow::text)
                .toList();
        List<TableBlock> blocks = new ArrayList<>();
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            TableHeader header = section.kinds.header();
            if (blocks.isEmpty() || blocks.get(blocks.size() - 1).header() != header) {
                HeaderChecks.requireSingleColumns(header, section.rows);
                blocks.add(new TableBlock(header, new ArrayList<>(), captions));
            }
            new CellAlignment(sheet, header, notes.faults()).check(section.rows);
            blocks.get(blocks.size() - 1)
                    .rows()
                    .addAll(LifeColumns.specimens(
                            section.kinds,
                            RepeatedValues.filled(section.kinds, section.rows, notes),
                            outerTitle.and(titles.get(i))));
        }
        report(titles);
        return blocks;
    }

    private void divide() {
        RowKinds kinds = LifeColumns.find(table.header(), table.body());
        List<SheetRow> captions = new ArrayList<>(table.above());
        List<SheetRow> comments = new ArrayList<>();
        boolean underHeader = true;
        for (int i = 0; i < table.body().size(); i++) {
            SheetRow row = table.body().get(i);
            Optional<HeaderRow> another = table.another(i);
            if (another.isPresent() || repeatsHeadings(row, kinds.header())) {
                if (another.isPresent() && !isSame(another.get(), kinds.header())) {
                    kinds = LifeColumns.find(
                            another.get().header(), another.get().body());
                }
                i += another.map(HeaderRow::height).orElse(1) - 1;
                captions.addAll(comments);
                underHeader = true;
                continue;
            }
            RowKinds.Kind kind = kinds.of(row);
            if (kind != RowKinds.Kind.RESULT) {
                skipped.add(row);
                if (kind == RowKinds.Kind.COMMENT) {
                    comments.add(row);
                } else if (kind == RowKinds.Kind.CAPTION && isTitle(row)) {
                    captions.add(row);
                }
                continue;
            }
            if (underHeader || !captions.isEmpty()) {
                sections.add(new Section(kinds, underHeader, captions, new ArrayList<>()));
                captions = new ArrayList<>();
                underHeader = false;
            }
            comments.clear();
            sections.get(sections.size() - 1).rows.add(row);
        }
    }

    private static boolean repeatsHeadings(SheetRow row, TableHeader header) {
        return row.cell(header.column(Field.CYCLES))
                .text()
                .equals(header.heading(Field.CYCLES).text());
    }

    /** A repeated header need not repeat the row of units. */
    private static boolean isSame(HeaderRow another, TableHeader header) {
        return described(another.header(), another.height() > 1).equals(described(header, another.height() > 1));
    }

    private static List<String> described(TableHeader header, boolean withUnits) {
        return header.headings().stream()
                .map(heading -> heading.text() + (withUnits ? heading.unit() : ""))
                .toList();
    }

    /** Not a footnote, and not the name of a specimen that is still to be tested. */
    private boolean isTitle(SheetRow row) {
        if (row.text().matches("(?s)[*†‡(>→].*")) {
            return false;
        }
        if (sections.isEmpty()) {
            return true;
        }
        Section last = sections.get(sections.size() - 1);
        int names = last.kinds.header().column(Field.SPECIMEN);
        String name = row.cell(names).text();
        return !name.matches("(?s).*\\d.*")
                || !name.replaceAll("\\d", "")
                        .equals(last.rows
                                .get(last.rows.size() - 1)
                                .cell(names)
                                .text()
                                .replaceAll("\\d", ""));
    }

    /** A title is those lines above a section that the others lack. The first section has as many lines as the second. */
    private List<BlockTitle> titles() {
        if (!hasTitles()) {
            return sections.stream().map(section -> BlockTitle.NONE).toList();
        }
        int height = sections.stream()
                .skip(1)
                .mapToInt(section -> Math.min(section.captions.size(), MAX_TITLE_LINES))
                .filter(lines -> lines > 0)
                .findFirst()
                .orElse(1);
        List<List<String>> lines = sections.stream()
                .map(section -> last(
                        section.captions,
                        section.rows.get(0).equals(sections.get(0).rows.get(0)) ? height : MAX_TITLE_LINES))
                .toList();
        Set<String> common = lines.get(0).stream()
                .filter(line -> lines.stream().allMatch(others -> others.isEmpty() || others.contains(line)))
                .filter(line -> !BlockTitle.of(line).series().isEmpty()
                        && Double.isNaN(BlockTitle.of(line).ratio()))
                .collect(Collectors.toSet());
        List<BlockTitle> titles = new ArrayList<>();
        for (List<String> own : lines) {
            titles.add(
                    own.isEmpty() && !titles.isEmpty()
                            ? titles.get(titles.size() - 1)
                            : BlockTitle.of(own.stream()
                                    .filter(line -> !common.contains(line))
                                    .toList()));
        }
        return requireRatios(withSeriesCarriedOver(titles));
    }

    /** A block without an R ratio would be taken to have that of the others. */
    private List<BlockTitle> requireRatios(List<BlockTitle> titles) {
        boolean some = titles.stream().anyMatch(title -> !Double.isNaN(title.ratio()));
        for (int i = 0; some && i < titles.size(); i++) {
            Section section = sections.get(i);
            if (Double.isNaN(titles.get(i).ratio())
                    && titles.get(i).outcome() != Outcome.STATIC
                    && !section.kinds.header().has(Field.R_RATIO)) {
                throw new BadInputException(
                        section.rows.get(0).place(),
                        "begins a block that has no R ratio, and another series has one in its title; give each block its R, or the table a column R");
            }
        }
        return titles;
    }

    /** Run-outs under their own caption belong to the series above them. */
    private static List<BlockTitle> withSeriesCarriedOver(List<BlockTitle> titles) {
        List<BlockTitle> carried = new ArrayList<>();
        for (BlockTitle title : titles) {
            BlockTitle before = carried.isEmpty() ? BlockTitle.NONE : carried.get(carried.size() - 1);
            boolean continues = title.outcome() != null && title.series().isEmpty();
            carried.add(continues ? before.and(title) : title);
        }
        long names = carried.stream().map(BlockTitle::series).distinct().count();
        return carried.stream()
                .map(title -> title.withSeries(names < 2 ? "" : title.series().isEmpty() ? "untitled" : title.series()))
                .toList();
    }

    /** A remark between the rows of a table without a title is no title. */
    private boolean hasTitles() {
        return sections.stream()
                .skip(1)
                .filter(section -> !section.captions.isEmpty())
                .anyMatch(section -> section.underHeader
                        || !sections.get(0).captions.isEmpty()
                        || section.captions.stream().anyMatch(row -> BlockTitle.isExplicit(row.text())));
    }

    private static List<String> last(List<SheetRow> rows, int count) {
        return rows.subList(Math.max(0, rows.size() - count), rows.size()).stream()
                .map(SheetRow::text)
                .toList();
    }

    private void report(List<BlockTitle> titles) {
        boolean titled = titles.stream().anyMatch(title -> !title.equals(BlockTitle.NONE));
        if (titled) {
            skipped.removeAll(sections.stream()
                    .flatMap(section -> section.captions.stream())
                    .collect(Collectors.toSet()));
            notes.note("The table has " + sections.size() + " blocks of rows under their own titles.");
        }
        skipped.forEach(row -> notes.warnAt(row.place() + " (" + Text.quoted(row.text()) + ")", RowKinds.LEFT_OUT));
        if (!skipped.isEmpty()) {
            notes.leftOut(Words.count(skipped.size(), "row") + " without a result");
        }
        boolean readAsTitles = table.above().size() == 1 && (titled || !outerTitle.equals(BlockTitle.NONE));
        if (!table.above().isEmpty() && !readAsTitles) {
            notes.leftOut(Words.count(table.above().size(), "row") + " of titles or comments above the table");
        }
    }
}
