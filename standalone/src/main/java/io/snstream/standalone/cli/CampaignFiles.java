package io.snstream.standalone.cli;

import static java.util.Objects.requireNonNull;

import io.snstream.fit.analysis.Analysis;
import io.snstream.fit.analysis.Extent;
import io.snstream.fit.campaign.Campaign;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.reading.Reading;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Report;
import io.snstream.standalone.text.ReadingText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * The files of a command that needs no server, as the campaigns that they hold.
 *
 * @param campaign takes the files as one campaign; null for one for each file name
 * @param json whether standard output is for JSON alone
 */
record CampaignFiles(
        CommandLine command, List<Path> files, @Nullable String campaign, FileOptions options, boolean json) {

    /** Each campaign's log, which ends with the settings if any were given. It tells how each file was read. */
    Map<String, List<LogRecord>> logs(Optional<Settings> settings) {
        Map<String, List<LogRecord>> logs = new LinkedHashMap<>();
        SpecimenNames names = new SpecimenNames();
        Set<String> named = new HashSet<>();
        for (Path path : files) {
            InputFile file = new InputFile(path);
            Reading reading = file.read(
                    campaign == null ? unused(file.campaign(), named) : ResultReader.requireCampaign(campaign),
                    options.of(path, settings.orElse(Settings.DEFAULTS)));
            if (!json || !ReadingText.isPlain(reading.account())) {
                (json ? command.getErr() : command.getOut())
                        .println(ReadingText.of(path.toString(), reading.account()) + "\n");
            }
            for (LogRecord record : reading.records()) {
                names.claim(record.campaign(), requireNonNull(record.result()), file);
                logs.computeIfAbsent(record.campaign(), id -> new ArrayList<>()).add(record);
            }
        }
        settings.ifPresent(given -> logs.forEach((id, log) -> log.add(LogRecord.of(id, given))));
        return logs;
    }

    /** The report, with a line of progress while it takes long. */
    Report report(String id, List<LogRecord> log, Extent extent) {
        try (Progress progress = new Progress(command.getErr(), id)) {
            return Analysis.of(Campaign.fold(id, log), extent, progress);
        }
    }

    /** Files of one name in different folders are different campaigns. */
    private static String unused(String name, Set<String> used) {
        String candidate = name;
        for (int copy = 2; !used.add(candidate); copy++) {
            candidate = name + "-" + copy;
        }
        return candidate;
    }
}
