package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import io.snstream.fit.campaign.CampaignState;
import io.snstream.fit.figure.Figures;
import io.snstream.fit.procedure.ProcedureInput;
import io.snstream.fit.procedure.ProcedureOutcome;
import io.snstream.fit.selection.Selection;
import io.snstream.fit.verdict.FinishedTests;
import io.snstream.fit.verdict.HeadlineAssessment;
import io.snstream.fit.verdict.RequiredSpectrum;
import io.snstream.fit.verdict.Verdict;
import io.snstream.fit.verdict.VerdictContext;
import io.snstream.schemas.Json;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.Software;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.ConvergencePoint;
import io.snstream.schemas.report.DiagnosticsEntry;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Status;
import io.snstream.schemas.report.Sufficiency;
import io.snstream.schemas.report.Warning;
import io.snstream.statistics.analysis.ModelRank;
import io.snstream.statistics.curve.Bootstrap;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The report of one campaign, kept up to date. {@link #update} does the quick part at once; the rest is handed out by
 * {@link #claimSlowJob}. One thread at a time may update; jobs may be claimed and run on any.
 */
public final class Analysis {
    /** The common pool has one thread fewer, and counts on its caller, who does not help with a job's own parallel work. */
    private static final ForkJoinPool ALL_CORES = new ForkJoinPool();

    private final Map<String, Line> lines = new HashMap<>();
    private final FitTimes times;
    private final Bootstrap bootstrap;
    private final Extent extent;
    private volatile AsyncResults slow = AsyncResults.NONE;
    private FitInput input = FitInput.NONE;

    /** Each slow job keeps to the thread that runs it. */
    public Analysis(FitTimes times) {
        this(times, Bootstrap.ON_ONE_THREAD, Extent.FULL);
    }

    private Analysis(FitTimes times, Bootstrap bootstrap, Extent extent) {
        this.extent = extent;
        this.times = times;
        this.bootstrap = bootstrap;
    }

    /** The complete report of a state, computed on all cores. */
    public static Report of(CampaignState state) {
        return of(state, Extent.FULL, step -> {});
    }

    /** The same or a part of it, telling from any thread what it is doing, in words for a progress line. */
    public static Report of(CampaignState state, Extent extent, Consumer<String> progress) {
        AtomicInteger done = new AtomicInteger();
        AtomicInteger all = new AtomicInteger();
        AtomicInteger calibrated = new AtomicInteger();
        Runnable tell = () -> progress.accept(done + " of " + all + " parts"
                + (calibrated.get() % 100 == 0 ? "" : ", calibrating the design curve: " + calibrated + "%"));
        Bootstrap bootstrap = new Bootstrap(true, share -> {
            int percent = (int) (100 * share);
            if (calibrated.getAndSet(percent) != percent) {
                tell.run();
            }
        });
        Analysis analysis = new Analysis((model, time) -> {}, bootstrap, extent);
        analysis.update(state);
        List<SlowJob> jobs = Stream.generate(() -> analysis.claimSlowJob(Long.MAX_VALUE))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        all.set(jobs.size());
        tell.run();
        jobs.stream()
                .map(job -> ALL_CORES.submit(() -> {
                    job.work().run();
                    done.incrementAndGet();
                    tell.run();
                }))
                .toList()
                .forEach(ForkJoinTask::join);
        return analysis.update(state);
    }

    /** The report of this state, with the newest slow results that there are. */
    public Report update(CampaignState state) {
        return update(state, id -> true);
    }

    /** The same, but lines other than the headline stay as they were, like slow models, until the next update. */
    public Report updateHeadline(CampaignState state) {
        return update(state, state.settings().headline()::equals);
    }

    private Report update(CampaignState state, Predicate<String> atOnce) {
        Settings settings = state.settings();
        Selection selection = Selection.of(state);
        FitInput next = new FitInput(
                input.tests().changedTo(selection.fitted()),
                selection.strengths(),
                FitSettings.of(settings, selection.conditions()));

        input = next;
        AsyncResults parts = slow.next();
        Map<String, ModelResult> models = models(state, parts, atOnce);
        AsyncResult.Versioned<Details> details = details(parts, state, selection, next);
        FinishedTests tests = tests(state, selection);
        AsyncResult.Versioned<List<ConvergencePoint>> points =
                convergence(parts, state, outcomes(tests, selection), next.fitSettings());
        List<ModelRank> ranking = ModelRank.of(models.values().stream()
                .map(ModelResult::analysis)
                .filter(Objects::nonNull)
                .toList());
        ModelResult headline = requireNonNull(models.get(settings.headline()));
        ProcedureOutcome procedure =
                procedure(parts, state, selection, tests, headline.entry(), headline.warnings(ranking));
        Sufficiency sufficiency = procedure.verdict();
        LiveComparison compared = LiveComparison.of(parts, state, selection);
        slow = parts;

        return new Report(
                Json.SCHEMA_VERSION,
                Software.VERSION,
                state.id(),
                state.version(),
                compared.isAt(state.version())
                        && allAt(state.version(), models, details.version(), points.version(), sufficiency.version()),
                settings,
                selection.conditions(),
                selection.counts(),
                procedure.keyFigures(),
                procedure.details(),
                procedure.references(),
                selection.entries(),
                picked(models, settings.listedModels().stream()),
                picked(models, settings.designModels().stream().filter(not(settings.listedModels()::contains))),
                details.value().levels(),
                details.value().classical(),
                new DiagnosticsEntry(
                        details.value().checks(), Figures.copyAll(ranking, DiagnosticsEntry.RankEntry.class)),
                details.version(),
                points.value(),
                points.version(),
                compared.comparison(),
                compared.version(),
                sufficiency,
                warnings(state, selection, procedure, details.value(), compared),
                Warnings.NOTES);
    }

    private static List<Warning> warnings(
            CampaignState state,
            Selection selection,
            ProcedureOutcome procedure,
            Details details,
            LiveComparison compared) {
        return Stream.of(
                        procedure.verdict().warnings(),
                        Verdict.warnings(procedure.verdict()),
                        procedure.warnings(),
                        state.settings().procedure().usesModel() ? details.warnings() : List.<Warning>of(),
                        compared.warnings(),
                        Warnings.of(state, selection))
                .flatMap(List::stream)
                .toList();
    }

    private AsyncResult.Versioned<Details> details(
            AsyncResults parts, CampaignState state, Selection selection, FitInput current) {
        String headline = state.settings().headline();
        return parts.result(Details.NONE, headline, current.fitSettings())
                .want(
                        state.version(),
                        List.of(current, selection.fitted()),
                        () -> Details.of(current, headline, selection.fitted(), extent));
    }

    private static boolean allAt(long version, Map<String, ModelResult> models, long... otherParts) {
        return LongStream.concat(
                        LongStream.of(otherParts),
                        models.values().stream()
                                .mapToLong(model -> model.entry().version()))
                .allMatch(part -> part == version);
    }

    /** A slow job that is due, and whose last result is older than a version. {@link #update} includes what it finds. */
    public Optional<SlowJob> claimSlowJob(long olderThan) {
        return slow.claim(olderThan);
    }

    private AsyncResult.Versioned<List<ConvergencePoint>> convergence(
            AsyncResults parts, CampaignState state, FinishedTests outcomes, FitSettings fitSettings) {
        if (extent == Extent.TERMINAL) {
            return new AsyncResult.Versioned<>(List.of(), state.version());
        }
        String headline = state.settings().headline();
        var history = new Convergence(headline, fitSettings, outcomes);
        return parts.result(
                        List.<ConvergencePoint>of(),
                        headline,
                        fitSettings,
                        state.settings().procedure())
                .want(state.version(), history, history::points);
    }

    private ProcedureOutcome procedure(
            AsyncResults parts,
            CampaignState state,
            Selection selection,
            FinishedTests tests,
            ModelEntry headline,
            List<Warning> warnings) {
        AsyncResult.Versioned<HeadlineAssessment> assessment = tests.quick()
                ? new AsyncResult.Versioned<>(HeadlineAssessment.of(tests, bootstrap), state.version())
                : parts.result(HeadlineAssessment.PENDING, state.settings(), selection.conditions())
                        .want(state.version(), tests, () -> HeadlineAssessment.of(tests, bootstrap));
        List<Result> running =
                selection.fitted().stream().filter(not(Result::finished)).toList();
        VerdictContext context = new VerdictContext(
                // There is no verdict on a version until the design curve has been fitted once.
                headline.status() == Status.PENDING ? 0 : assessment.version(),
                selection.conditions(),
                running,
                headline,
                warnings);
        return ProcedureOutcome.of(
                new ProcedureInput(outcomes(tests, selection), running, selection.conditions(), headline.fit()),
                requirement -> Verdict.of(
                        tests,
                        requirement.map(assessment.value()::withRequirement).orElse(assessment.value()),
                        context));
    }

    private static FinishedTests tests(CampaignState state, Selection selection) {
        return new FinishedTests(
                state.settings(),
                selection.strengths(),
                selection.fitted().stream().filter(Result::finished).toList(),
                selection.halfLifeStresses(),
                RequiredSpectrum.of(state.settings(), selection));
    }

    /** What the procedure works from: a staircase also takes the results that have no count. */
    private static FinishedTests outcomes(FinishedTests tests, Selection selection) {
        return tests.settings().procedure().usesModel()
                ? tests
                : new FinishedTests(tests.settings(), selection.strengths(), selection.outcomes());
    }

    /** The headline first, so that it is also the first to be fitted. */
    private Map<String, ModelResult> models(CampaignState state, AsyncResults parts, Predicate<String> atOnce) {
        Settings settings = state.settings();
        Set<String> wanted = new LinkedHashSet<>(settings.designModels());
        wanted.addAll(settings.listedModels());
        lines.keySet().retainAll(wanted);
        Map<String, ModelResult> models = new LinkedHashMap<>();
        for (String id : wanted) {
            models.put(
                    id,
                    ModelIds.isLine(id)
                            ? line(id, atOnce.test(id), input, state.version())
                            : slowModel(parts, id, id.equals(settings.headline()), input, state.version()));
        }
        return models;
    }

    private ModelResult line(String id, boolean atOnce, FitInput current, long version) {
        Line last = lines.get(id);
        ModelResult result;
        if (last != null && last.input.equals(current)) {
            result = last.result;
        } else if (atOnce) {
            result = timed(
                    id, () -> ModelResult.of(id, current, null, last == null ? ModelResult.PENDING : last.result));
        } else {
            // A curve for another survival or unit would be a wrong number.
            return last != null && last.input.fitSettings().equals(current.fitSettings())
                    ? last.result
                    : ModelResult.PENDING;
        }
        Line line = new Line(result.at(version), current);
        lines.put(id, line);
        return line.result;
    }

    private ModelResult slowModel(AsyncResults parts, String id, boolean headline, FitInput current, long version) {
        AsyncResult.Versioned<ModelResult> latest = parts.result(
                        ModelResult.PENDING, id, headline, current.fitSettings())
                .want(
                        version,
                        current,
                        () -> timed(
                                id,
                                () -> ModelResult.of(id, current, headline ? bootstrap : null, ModelResult.PENDING)));
        return latest.value().at(latest.version());
    }

    private ModelResult timed(String id, Supplier<ModelResult> fit) {
        long start = System.nanoTime();
        ModelResult result = fit.get();
        times.record(id, Duration.ofNanos(System.nanoTime() - start));
        return result;
    }

    private static Map<String, ModelEntry> picked(Map<String, ModelResult> models, Stream<String> ids) {
        Map<String, ModelEntry> picked = new LinkedHashMap<>();
        ids.forEach(id -> picked.put(id, requireNonNull(models.get(id)).entry()));
        return picked;
    }

    private record Line(ModelResult result, FitInput input) {}
}
