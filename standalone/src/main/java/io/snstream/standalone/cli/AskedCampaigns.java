package io.snstream.standalone.cli;

import static java.util.Objects.requireNonNull;

import io.snstream.fit.analysis.Extent;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ResultReader;
import io.snstream.report.fitted.NoAnswerException;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Report;
import io.snstream.statistics.model.BetterFitException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;

/**
 * The reports that a command puts a question to: those of its files, or without files those of a server's campaigns.
 *
 * @param campaigns with files, the one name under which they are taken together, if any
 * @param forPrograms whether standard output is for the answer alone
 */
record AskedCampaigns(
        CommandLine command,
        List<Path> files,
        List<String> campaigns,
        ClientOptions client,
        FileOptions fileOptions,
        boolean forPrograms) {

    /** Where the results cannot answer, that is bad input with the reason. */
    static <T> T answer(Supplier<T> work) {
        try {
            return work.get();
        } catch (NoAnswerException e) {
            throw new BadInputException(null, requireNonNull(e.getMessage()));
        } catch (ArithmeticException | BetterFitException e) {
            throw new BadInputException(null, NoAnswerException.NOT_CONVERGED);
        }
    }

    Report one() {
        return reports(true).get(0);
    }

    List<Report> all() {
        return reports(false);
    }

    private List<Report> reports(boolean single) {
        Optional<Settings> settings = SettingsOptions.given(command.getCommandSpec());
        return files.isEmpty() ? fromServer(settings) : fromFiles(settings, single);
    }

    private List<Report> fromFiles(Optional<Settings> settings, boolean single) {
        if (campaigns.size() > 1) {
            throw new BadInputException("--campaign", "takes the files as one campaign, so give it once");
        }
        CampaignFiles input = new CampaignFiles(
                command, files, campaigns.isEmpty() ? null : campaigns.get(0), fileOptions, forPrograms);
        Map<String, List<LogRecord>> logs = input.logs(settings);
        if (logs.isEmpty() || (single && logs.size() > 1)) {
            throw new BadInputException(
                    null,
                    "A question is for one campaign, and the files hold " + logs.size()
                            + "; --campaign and --together take them as one, and --r-ratio then chooses its ratio");
        }
        return logs.entrySet().stream()
                .map(log -> input.report(log.getKey(), log.getValue(), Extent.TERMINAL))
                .toList();
    }

    private List<Report> fromServer(Optional<Settings> settings) {
        if (campaigns.isEmpty()) {
            throw new BadInputException(null, "Name a file of results, or a server's campaign with --campaign.");
        }
        if (settings.isPresent()) {
            throw new BadInputException(
                    "--campaign", "asks the server's campaign under its own settings, so leave the others out");
        }
        Api api = client.api();
        return campaigns.stream()
                .distinct()
                .map(campaign -> api.report(ResultReader.requireCampaign(campaign))
                        .orElseThrow(
                                () -> new BadInputException("--campaign", "the server has no report of " + campaign)))
                .toList();
    }
}
