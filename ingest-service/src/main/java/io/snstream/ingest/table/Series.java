package io.snstream.ingest.table;

import static java.util.Objects.requireNonNull;

import io.snstream.ingest.input.BadInputException;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Outcome;
import io.snstream.schemas.event.Result;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits a table's results into one campaign for each material and R ratio, and keeps their names apart. */
final class Series {

    /** As the fit allows between a specimen and its curve. */
    private static final double SAME_RATIO = 0.05 + 1e-9;

    private Series() {}

    /** One result, with the row that it came from and what that says its material is. */
    record Entry(Sheet.Row row, String material, LogRecord record) {

        Result result() {
            return requireNonNull(record.result());
        }
    }

    static List<Entry> split(List<Entry> entries, Remarks remarks) {
        List<Entry> all = new ArrayList<>();
        for (List<Entry> campaign : grouped(entries, entry -> entry.record.campaign())) {
            List<List<Entry>> materials = grouped(campaign, entry -> entry.material.toLowerCase(Locale.ROOT));
            Set<String> suffixes = new HashSet<>();
            for (List<Entry> material : materials) {
                String suffix = materials.size() == 1 ? "" : "-" + suffix(material.get(0), suffixes);
                all.addAll(byRatio(material, material.get(0).record.campaign() + suffix, remarks));
            }
        }
        return all;
    }

    private static String suffix(Entry first, Set<String> taken) {
        String name = Normalizer.normalize(first.material, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9._]+", "-");
        if (name.isEmpty() || !taken.add(name)) {
            throw new BadInputException(
                    first.row.place(),
                    "needs a material that differs from the others in its letters or digits; or pass --together to keep all in one campaign");
        }
        return name;
    }

    /** A static test has no ratio, and serves each of its material's curves. */
    private static List<Entry> byRatio(List<Entry> entries, String campaign, Remarks remarks) {
        double[] ratios = entries.stream()
                .filter(entry -> entry.result().outcome() != Outcome.STATIC)
                .flatMap(entry -> Stream.ofNullable(entry.result().rRatio()))
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        NavigableMap<Double, String> names = new TreeMap<>();
        int start = 0;
        for (int i = 1; i <= ratios.length; i++) {
            if (i == ratios.length || ratios[i] - ratios[i - 1] > SAME_RATIO) {
                names.put(
                        ratios[start],
                        campaign + "-R" + Words.number(Math.rint(100 * ratios[(start + i) / 2]) / 100, 6));
                start = i;
            }
        }
        if (names.size() > ResultTable.MOST_CAMPAIGNS) {
            throw ResultTable.tooManyCampaigns();
        }
        List<Entry> placed = new ArrayList<>();
        for (Entry entry : entries) {
            Double ratio = entry.result().rRatio();
            if (names.size() < 2) {
                placed.add(moved(entry, campaign));
            } else if (entry.result().outcome() == Outcome.STATIC
                    || (ratio == null && entry.result().outcome() == Outcome.INVALID)) {
                names.values().forEach(name -> placed.add(moved(entry, name)));
            } else if (ratio == null) {
                remarks.faults().add(entry.row.place(), null, "has no R ratio, and the table has several");
            } else {
                placed.add(moved(entry, requireNonNull(names.floorEntry(ratio)).getValue()));
            }
        }
        return placed;
    }

    private static Entry moved(Entry entry, String campaign) {
        if (!LogRecord.isCampaign(campaign)) {
            throw new BadInputException(
                    entry.row.place(),
                    "would go to a campaign whose name has over 100 characters; send it to a shorter one");
        }
        return new Entry(entry.row, entry.material, LogRecord.of(campaign, null, entry.result()));
    }

    /** In the log, a second row of one name would pass for a correction, and a specimen would vanish. */
    static List<LogRecord> keptApart(List<Entry> entries, Remarks remarks) {
        Set<List<String>> taken = entries.stream()
                .map(entry -> List.of(entry.record.campaign(), entry.result().specimen()))
                .collect(Collectors.toCollection(HashSet::new));
        Map<List<String>, Integer> copies = new HashMap<>();
        List<Sheet.Row> repeats = new ArrayList<>();
        List<LogRecord> records = new ArrayList<>();
        for (Entry entry : entries) {
            String campaign = entry.record.campaign();
            String own = entry.result().specimen();
            String name = own;
            int copy = copies.merge(List.of(campaign, own), 1, Integer::sum);
            if (copy > 1) {
                repeats.add(entry.row);
                do {
                    name = own.substring(
                                    0, own.offsetByCodePoints(0, Math.min(190, own.codePointCount(0, own.length()))))
                            + " (" + copy++ + ")";
                } while (!taken.add(List.of(campaign, name)));
            }
            records.add(LogRecord.of(campaign, null, entry.result().named(name)));
        }
        remarks.warnOf(repeats, "Repeated names are kept apart as separate specimens, with (2) and so on after them");
        return records;
    }

    private static List<List<Entry>> grouped(List<Entry> entries, Function<Entry, String> key) {
        return List.copyOf(entries.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
