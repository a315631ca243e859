package io.snstream.standalone.watch;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.reading.Decimal;
import io.snstream.ingest.reading.DecodedText;
import io.snstream.ingest.reading.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a folder's own small file says.
 *
 * @param changed when it was last saved; empty without the file
 */
record FolderSettings(String campaign, Map<String, String> values, String changed) {

    static final String FILE = "snstream.properties";

    private static final int MAX_BYTES = 1 << 20;

    /** Lines of {@code key = value}. Java's own format would take the backslashes and spaces of a name for syntax. */
    static FolderSettings read(Path folder, @Nullable String campaign) throws IOException {
        Path file = folder.resolve(FILE);
        Map<String, String> values = new HashMap<>();
        boolean exists = Files.exists(file);
        if (exists) {
            try (InputStream in = Files.newInputStream(file)) {
                DecodedText.of(in.readNBytes(MAX_BYTES), null)
                        .content()
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                        .forEach(line -> put(values, line));
            }
        }
        String name = campaign != null ? campaign : values.get("campaign");
        if (name == null) {
            throw new BadInputException(
                    null, "no campaign is named; pass --campaign, or write campaign = NAME in " + file);
        }
        return new FolderSettings(
                ResultReader.requireCampaign(name),
                values,
                exists ? Files.getLastModifiedTime(file).toString() : "");
    }

    private static void put(Map<String, String> values, String line) {
        String[] parts = line.split("\\s*=\\s*", 2);
        if (parts.length < 2
                || !parts[0].matches("campaign|runout|area(\\..+)?|column\\.(load|cycles)")
                || values.put(parts[0], parts[1]) != null) {
            throw new BadInputException(
                    FILE,
                    "\"" + line
                            + "\" must set one of campaign, runout, area, area.SPECIMEN, column.load and column.cycles, once");
        }
        if (parts[0].matches("runout|area.*") && (parts[1].contains(",") || !(Decimal.POINT.read(parts[1]) > 0))) {
            throw new BadInputException(
                    FILE, parts[0] + " must be a positive number without commas, such as 12.5 or 1e7");
        }
    }

    Options options(String specimen) {
        return Options.of(Map.of(
                "specimen", List.of(specimen),
                "runoutAt", List.of(values.getOrDefault("runout", "")),
                "area", List.of(values.getOrDefault("area." + specimen, values.getOrDefault("area", ""))),
                "column",
                        Stream.of("load", "cycles")
                                .filter(field -> values.containsKey("column." + field))
                                .map(field -> field + "=" + values.get("column." + field))
                                .toList()));
    }
}
