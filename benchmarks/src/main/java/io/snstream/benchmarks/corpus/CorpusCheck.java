package io.snstream.benchmarks.corpus;

import static io.snstream.benchmarks.simulated.Campaigns.percent;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.Campaigns;
import io.snstream.benchmarks.simulated.SpecimenTables;
import io.snstream.fit.analysis.Analysis;
import io.snstream.schemas.Json;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Status;
import io.snstream.schemas.report.Warning;
import io.snstream.statistics.Models;
import io.snstream.statistics.analysis.AnalysisOptions;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.specimen.Specimens;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Analyses every campaign in a folder, counts the faults in their reports, and runs the leave-out trials. */
@Command(name = "corpus", description = "The faults in reports on real campaigns, and the leave-out trials.")
public final class CorpusCheck implements Callable<Integer> {
    private static final double MIN_USABLE = 0.85;
    private static final double MAX_DUPLEX = 0.01;
    private static final double MAX_BELOW = 0.03;
    private static final int EXAMPLES = 3;

    @Parameters(paramLabel = "FOLDER", description = "Of plain tables, one campaign each.")
    Path folder = Path.of("");

    @Option(
            names = "--models",
            split = ",",
            description = "Default: all, or in the short form those of a default report.")
    List<String> models = ShortForm.choose(ModelIds.ALL, ModelIds.DEFAULTS);

    @Option(names = "--campaigns", description = "At most so many, spread evenly over the folder.")
    int campaigns = ShortForm.choose(Integer.MAX_VALUE, 120);

    @Option(
            names = "--calibrated",
            description = "Gives each model the bound of a headline in the trials. That is slow.")
    boolean calibrated;

    @Option(names = "--trials-only", description = "Leaves out the reports.")
    boolean trialsOnly;

    @Override
    public Integer call() throws IOException {
        List<Path> tables = CorpusFolder.sample(CorpusFolder.tables(folder), campaigns);
        boolean sound = trialsOnly || checkReports(tables);
        List<Specimens> large = new ArrayList<>();
        for (Path table : tables) {
            Specimens tests = SpecimenTables.specimens(table);
            if (tests.failures().size() + tests.runouts().size() >= LeaveOutTrial.MIN_SPECIMENS) {
                large.add(tests);
            }
        }
        return printTrials(large) && sound ? 0 : 1;
    }

    private boolean checkReports(List<Path> tables) {
        ProgressLog.step("Analysing the campaigns");
        Runnable done = ProgressLog.counter(tables.size());
        List<Summary> summaries =
                tables.parallelStream().map(table -> summary(table, done)).toList();
        boolean faultless = printFaults(summaries);
        return printShares(summaries) && faultless;
    }

    private Summary summary(Path table, Runnable done) {
        ObjectNode settings = Json.object();
        models.forEach(settings.putArray("models")::add);
        try {
            Report report = Analysis.of(SpecimenTables.campaign(table, settings));
            Map<ReportFault, List<String>> faults = new EnumMap<>(ReportFault.class);
            Stream.of(ReportFault.values()).forEach(fault -> faults.put(fault, fault.in(report)));
            done.run();
            return new Summary(
                    table.getFileName().toString(),
                    report.specimens().stream().anyMatch(entry -> entry.result().origin() != null),
                    faults,
                    ReportFault.usableInRange(report),
                    models.contains("duplex") && report.model("duplex").status() == Status.FITTED,
                    report.warnings().stream().map(Warning::code).distinct().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean printFaults(List<Summary> all) {
        System.out.println("| Fault | Campaigns, of " + all.size() + " |\n|---|---|");
        boolean none = true;
        for (ReportFault fault : ReportFault.values()) {
            List<String> found = all.stream()
                    .filter(one -> !requireNonNull(one.faults.get(fault)).isEmpty())
                    .map(one -> one.name + " " + one.faults.get(fault))
                    .toList();
            System.out.println("| " + fault.description + " | " + found.size()
                    + found.stream()
                            .limit(EXAMPLES)
                            .map(example -> "; " + example)
                            .collect(Collectors.joining()) + " |");
            none &= found.isEmpty();
        }
        return none;
    }

    private static boolean printShares(List<Summary> all) {
        List<Summary> withoutOrigins =
                all.stream().filter(one -> !one.hasOrigins).toList();
        System.out.println("\n| | Campaigns | Share |\n|---|---|---|");
        double usable = printShare("The default line is usable over all the failures' stresses", all, Summary::usable);
        double duplex = printShare("`duplex` is fitted, of those without origins", withoutOrigins, Summary::duplex);
        printShare("Some warning", all, one -> !one.warnings.isEmpty());
        all.stream()
                .flatMap(one -> one.warnings.stream())
                .distinct()
                .sorted()
                .forEach(code -> printShare("`" + code + "`", all, one -> one.warnings.contains(code)));
        return usable >= MIN_USABLE - ShortForm.samplingError(MIN_USABLE, all.size())
                && !(duplex > MAX_DUPLEX + ShortForm.samplingError(MAX_DUPLEX, all.size()));
    }

    private static double printShare(String what, List<Summary> all, Predicate<Summary> test) {
        double share = Campaigns.share(all, test);
        System.out.println("| " + what + " | " + all.stream().filter(test).count() + " | " + percent(share) + " |");
        return share;
    }

    private boolean printTrials(List<Specimens> large) {
        System.out.println("\n| Model | Fitted to a random 12 | Fitted without the lowest quarter |\n|---|---|---|");
        boolean held = true;
        long endless = 0;
        for (String id : models) {
            ProgressLog.step("Leaving specimens out of %d campaigns, %s", large.size(), id);
            Model model = Models.byId(id, Assumptions.NONE);
            StringBuilder row = new StringBuilder("| `" + id + "` |");
            for (LeaveOutTrial trial : LeaveOutTrial.values()) {
                LeaveOutTrial.Count count = large.parallelStream()
                        .map(campaign -> trial.run(model, calibrated, campaign, AnalysisOptions.DEFAULTS.tolerance()))
                        .reduce(LeaveOutTrial.Count.NONE, LeaveOutTrial.Count::plus);
                row.append(String.format(
                        Locale.ROOT, " %s (%d of %,d) |", percent(count.share()), count.below(), count.omitted()));
                // Between the tested stresses, a plain bound is known to be approximate and is marked so.
                held &= (trial == LeaveOutTrial.RANDOM_TWELVE && !calibrated && !ModelIds.isLine(id))
                        || count.share()
                                <= MAX_BELOW + ShortForm.samplingError(MAX_BELOW, (int) Math.max(1, count.omitted()));
                endless += count.endless();
            }
            System.out.println(row);
        }
        System.out.println("\nOf these fits to " + large.size() + " campaigns, " + endless
                + " gave an endless design life without a run-out.");
        return held && endless == 0;
    }

    /** What is kept of a report. */
    private record Summary(
            String name,
            boolean hasOrigins,
            Map<ReportFault, List<String>> faults,
            boolean usable,
            boolean duplex,
            List<String> warnings) {}
}
