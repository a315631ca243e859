package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNull;

import io.snstream.fit.campaign.CampaignState;
import io.snstream.fit.selection.Selection;
import io.snstream.schemas.Json;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Classical;
import io.snstream.schemas.report.ConvergencePoint;
import io.snstream.schemas.report.E739Entry;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Status;
import io.snstream.statistics.model.Fit;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The report of one campaign, kept up to date. {@link #update} does the quick part at once; the rest is handed out by
 * {@link #claimSlowJob}. One thread at a time may update; jobs may be claimed and run on any.
 */
public final class Analysis {
    private static final ModelEntry PENDING = ModelEntry.without(Status.PENDING, "It is being fitted.");

    private final Map<String, ModelResult> lines = new HashMap<>();
    private final FitTimes times;
    private volatile SlowParts slow = SlowParts.NONE;
    private Input input = Input.NONE;
    private @Nullable E739Entry e739;

    public Analysis(FitTimes times) {
        this.times = times;
    }

    /** The complete report of a state, computed on the calling thread and the common pool. */
    public static Report of(CampaignState state) {
        Analysis analysis = new Analysis((model, time) -> {});
        analysis.update(state);
        List<SlowJob> jobs = Stream.generate(() -> analysis.claimSlowJob(Long.MAX_VALUE))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        jobs.parallelStream().forEach(job -> job.work().run());
        return analysis.update(state);
    }

    /** The report of this state, with the newest slow results that there are. */
    public Report update(CampaignState state) {
        Settings settings = state.settings();
        Selection selection = Selection.of(state);
        Input next =
                new Input(input.tests().changedTo(selection.fitted()), Question.of(settings, selection.conditions()));
        boolean changed = !next.equals(input);
        input = next;
        if (changed || e739 == null) {
            e739 = Recipes.e739(next.specimens(), next.question());
        }
        Set<String> wanted = new LinkedHashSet<>(settings.designModels());
        wanted.addAll(settings.listedModels());
        lines.keySet().retainAll(wanted);
        SlowParts parts = slow.next();
        Map<String, ModelEntry> entries = new HashMap<>();
        for (String id : wanted) {
            entries.put(
                    id,
                    ModelIds.isLine(id)
                            ? line(id, next, changed).at(state.version())
                            : slowModel(parts, id, id.equals(settings.headline()), next, state.version()));
        }
        List<Result> finished =
                selection.fitted().stream().filter(Result::finished).toList();
        var history = new Convergence(settings.headline(), next.question(), finished);
        Slot.Versioned<List<ConvergencePoint>> points = parts.convergence(List.of(settings.headline(), next.question()))
                .want(state.version(), history, history::points);
        slow = parts;
        return new Report(
                Json.SCHEMA_VERSION,
                state.id(),
                state.version(),
                points.version() == state.version()
                        && entries.values().stream().allMatch(entry -> entry.version() == state.version()),
                settings,
                selection.conditions(),
                selection.counts(),
                selection.entries(),
                picked(entries, settings.listedModels().stream()),
                picked(
                        entries,
                        wanted.stream().filter(id -> !settings.listedModels().contains(id))),
                new Classical(e739, Recipes.staircase(finished)),
                points.value(),
                points.version(),
                Warnings.of(state, selection, requireNonNull(entries.get(settings.headline()))),
                Warnings.NOTES);
    }

    /** A slow job that is due, and whose last result is older than a version. {@link #update} includes what it finds. */
    public Optional<SlowJob> claimSlowJob(long olderThan) {
        return slow.claim(olderThan);
    }

    private ModelEntry line(String id, Input current, boolean changed) {
        ModelResult result = lines.get(id);
        if (result == null || changed) {
            Fit earlier = result == null ? null : result.fit();
            result = timed(id, () -> ModelResult.of(id, current, false, earlier));
            lines.put(id, result);
        }
        return result.entry();
    }

    private ModelEntry slowModel(SlowParts parts, String id, boolean headline, Input current, long version) {
        Slot.Versioned<ModelEntry> latest = parts.model(List.of(id, headline, current.question()), PENDING)
                .want(
                        version,
                        current,
                        () -> timed(id, () -> ModelResult.of(id, current, headline, null))
                                .entry());
        return latest.value().at(latest.version());
    }

    private ModelResult timed(String id, Supplier<ModelResult> fit) {
        long start = System.nanoTime();
        ModelResult result = fit.get();
        times.record(id, Duration.ofNanos(System.nanoTime() - start));
        return result;
    }

    private static Map<String, ModelEntry> picked(Map<String, ModelEntry> entries, Stream<String> ids) {
        Map<String, ModelEntry> picked = new LinkedHashMap<>();
        ids.forEach(id -> picked.put(id, entries.get(id)));
        return picked;
    }
}
