package io.snstream.ingest.table;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.layout.TableBlock;
import io.snstream.ingest.layout.TableLayouts;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Reading;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.ReadingSummary;
import io.snstream.ingest.sheet.Sheet;
import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.LogRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns a sheet into results, and gives the account of how. */
public final class ResultTable {

    private ResultTable() {}

    /** Reads every row or throws. */
    public static Reading read(Sheet sheet, String campaign, Options options, ReadingNotes notes) {
        List<TableBlock> blocks = TableLayouts.blocks(sheet, options, notes);
        List<CampaignSplit.Entry> entries = new ArrayList<>();
        Set<String> unread = new LinkedHashSet<>();
        int number = 1;
        for (TableBlock block : blocks) {
            BlockReader reader = new BlockReader(sheet, block, options, notes);
            entries.addAll(reader.entries(campaign, number));
            unread.addAll(reader.unreadHeadings());
            number += block.rows().size();
        }
        notes.faults().throwIfAny();
        if (entries.isEmpty()) {
            throw new BadInputException(null, "the table has a header and no rows of results");
        }
        List<LogRecord> records = CampaignSplit.records(entries, options.together(), notes);
        TableHeader header = blocks.get(0).header();
        if (!header.has(Field.SPECIMEN) && options.specimen() == null) {
            notes.warn(
                    "The rows have no names, so they are numbered. Another such table for this campaign would replace them, unless --specimen gives it a prefix");
        }
        Map<String, String> columns = columns(header);
        return new Reading(
                records,
                new FileReading(
                        sheet.format(),
                        sheet.description(),
                        blocks.stream()
                                .flatMap(block -> block.rows().stream())
                                .map(row -> row.row().number())
                                .distinct()
                                .count(),
                        columns,
                        List.copyOf(unread),
                        records.stream()
                                .collect(Collectors.groupingBy(
                                        LogRecord::campaign, LinkedHashMap::new, Collectors.counting())),
                        ReadingSummary.of(
                                columns,
                                header.quantity().key(),
                                entries.stream()
                                        .map(CampaignSplit.Entry::result)
                                        .toList(),
                                notes),
                        notes.notes(),
                        notes.warnings(),
                        notes.choices(),
                        null,
                        null));
    }

    /** In the table's own order. */
    private static Map<String, String> columns(TableHeader header) {
        Map<String, String> columns = new LinkedHashMap<>();
        header.fields().stream()
                .filter(field -> field != Field.IGNORE)
                .sorted(Comparator.comparingInt(header::column))
                .forEach(field -> columns.put(
                        field.key(),
                        header.heading(field).text().isEmpty()
                                ? "column " + (header.column(field) + 1)
                                : header.heading(field).text()));
        return columns;
    }
}
