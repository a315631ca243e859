package io.snstream.ingest.table;

import static java.util.Objects.requireNonNull;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.Text;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Outcome;
import io.snstream.schemas.event.Result;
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
final class CampaignSplit {

    /** As the fit allows between a specimen and its curve. */
    static final double SAME_RATIO = 0.05 + 1e-9;

    private static final int MAX_CAMPAIGNS = 50;
    private static final Choice TOGETHER = Choices.of("all belong to one campaign", "together=true");

    private CampaignSplit() {}

    /**
     * One result, with what its row says besides.
     *
     * @param negative whether its stress was given as compression
     * @param replicate whether an earlier result came from the same row
     */
    record Entry(String place, String material, boolean negative, boolean replicate, LogRecord record) {

        Result result() {
            return requireNonNull(record.result());
        }
    }

    static List<LogRecord> records(List<Entry> entries, boolean together, ReadingNotes notes) {
        List<LogRecord> records = keptApart(together ? entries : split(entries, notes), notes);
        notes.faults().throwIfAny();
        if (records.stream().map(LogRecord::campaign).distinct().count() > MAX_CAMPAIGNS
                || records.size() > ResultReader.MAX_RESULTS) {
            throw tooManyCampaigns();
        }
        return records;
    }

    private static BadInputException tooManyCampaigns() {
        return Choices.refusal(
                "by its R ratios and materials, the table would become over " + MAX_CAMPAIGNS + " campaigns", TOGETHER);
    }

    private static List<Entry> split(List<Entry> entries, ReadingNotes notes) {
        List<Entry> all = new ArrayList<>();
        for (List<Entry> campaign : grouped(entries, entry -> entry.record.campaign())) {
            List<List<Entry>> materials = grouped(campaign, entry -> entry.material.toLowerCase(Locale.ROOT));
            Set<String> suffixes = new HashSet<>();
            for (List<Entry> material : materials) {
                String suffix = materials.size() == 1 ? "" : "-" + suffix(material.get(0), suffixes);
                all.addAll(byRatio(material, material.get(0).record.campaign() + suffix, notes));
            }
        }
        return all;
    }

    private static String suffix(Entry first, Set<String> taken) {
        String name = Text.withoutAccents(first.material).replaceAll("[^A-Za-z0-9._]+", "-");
        if (name.isEmpty() || !taken.add(name)) {
            throw Choices.refusal(
                    "the material in " + first.place
                            + " names no campaign, since it does not differ from the others in its Latin letters or digits",
                    TOGETHER);
        }
        return name;
    }

    /** A static test has no ratio, and serves each of its material's curves. */
    private static List<Entry> byRatio(List<Entry> entries, String campaign, ReadingNotes notes) {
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
        if (names.size() > MAX_CAMPAIGNS) {
            throw tooManyCampaigns();
        }
        boolean signed = entries.stream()
                .anyMatch(entry -> entry.negative && entry.result().outcome() == Outcome.STATIC);
        List<Entry> placed = new ArrayList<>();
        for (Entry entry : entries) {
            Double ratio = entry.result().rRatio();
            if (signed && entry.result().outcome() == Outcome.STATIC) {
                placed.addAll(bySign(entry, entries, names, campaign, notes));
            } else if (names.size() < 2) {
                placed.add(moved(entry, campaign));
            } else if (entry.result().outcome() == Outcome.STATIC
                    || (ratio == null && entry.result().outcome() == Outcome.INVALID)) {
                names.values().forEach(name -> placed.add(moved(entry, name)));
            } else if (ratio == null) {
                notes.faults()
                        .add(Choices.fault(
                                entry.place, null, "has no R ratio, and the table has several", List.of(TOGETHER)));
            } else {
                placed.add(moved(entry, requireNonNull(names.floorEntry(ratio)).getValue()));
            }
        }
        return placed;
    }

    /** A compressive strength belongs to the curves whose larger peak is compression, and a tensile one to the others. */
    private static List<Entry> bySign(
            Entry test, List<Entry> entries, NavigableMap<Double, String> names, String campaign, ReadingNotes notes) {
        boolean bothSigns = entries.stream()
                .anyMatch(other -> other.result().outcome() == Outcome.STATIC && other.negative != test.negative);
        List<Entry> placed = new ArrayList<>();
        names.forEach((ratio, name) -> {
            boolean reversed = Math.abs(ratio + 1) <= SAME_RATIO;
            if (reversed ? !bothSigns || !test.negative : Math.abs(ratio) > 1 == test.negative) {
                placed.add(moved(test, names.size() < 2 ? campaign : name));
            }
        });
        if (names.isEmpty()
                && (!bothSigns
                        || test.negative
                                == entries.stream()
                                        .anyMatch(other ->
                                                other.negative && other.result().outcome() != Outcome.STATIC))) {
            placed.add(moved(test, campaign));
        }
        if (placed.isEmpty()) {
            notes.warnAt(test.place, "Static tests of the other sign than the fatigue tests were left out");
        }
        return placed;
    }

    private static Entry moved(Entry entry, String campaign) {
        if (!LogRecord.isCampaign(campaign)) {
            throw new BadInputException(
                    entry.place, "would go to a campaign whose name has over 100 characters; send it to a shorter one");
        }
        return new Entry(
                entry.place,
                entry.material,
                entry.negative,
                entry.replicate,
                LogRecord.of(campaign, null, entry.result()));
    }

    /** In the log, a second row of one name would pass for a correction, and a specimen would vanish. */
    private static List<LogRecord> keptApart(List<Entry> entries, ReadingNotes notes) {
        Set<List<String>> taken = entries.stream()
                .map(entry -> List.of(entry.record.campaign(), entry.result().specimen()))
                .collect(Collectors.toCollection(HashSet::new));
        Map<List<String>, Integer> copies = new HashMap<>();
        List<LogRecord> records = new ArrayList<>();
        for (Entry entry : entries) {
            String campaign = entry.record.campaign();
            String own = entry.result().specimen();
            String name = own;
            int copy = copies.merge(List.of(campaign, own), 1, Integer::sum);
            if (copy > 1) {
                if (!entry.replicate) {
                    notes.warnAt(
                            entry.place,
                            "Repeated names are kept apart as separate specimens, with (2) and so on after them");
                }
                do {
                    name = Text.start(own, ResultReader.MAX_NAME_LENGTH - 10) + " (" + copy++ + ")";
                } while (!taken.add(List.of(campaign, name)));
            }
            records.add(LogRecord.of(campaign, null, entry.result().named(name)));
        }
        return records;
    }

    private static List<List<Entry>> grouped(List<Entry> entries, Function<Entry, String> key) {
        return List.copyOf(entries.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
