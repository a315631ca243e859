package io.snstream.fit.analysis;

import io.snstream.fit.campaign.CampaignState;
import io.snstream.fit.selection.Selection;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Classical;
import io.snstream.schemas.report.ConvergencePoint;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.Report;
import io.snstream.statistics.specimen.Specimens;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The report of one campaign, kept up to date. {@link #update} does the quick part at once; the rest is handed out by
 * {@link #claimSlowJob}. One thread at a time may update; jobs may be claimed and run on any.
 */
public final class Analysis {
    private final Slot<List<ConvergencePoint>> convergence = new Slot<>("convergence", List.of());
    private final Map<String, ModelResult> lines = new HashMap<>();
    private final FitTimes times;
    private Tests tests = Tests.NONE;
    private @Nullable Input input;
    private @Nullable Classical classical;

    public Analysis(FitTimes times) {
        this.times = times;
    }

    /** The complete report of a state, computed on the calling thread. */
    public static Report of(CampaignState state) {
        Analysis analysis = new Analysis((model, time) -> {});
        analysis.update(state);
        for (Optional<SlowJob> job = analysis.claimSlowJob(); job.isPresent(); job = analysis.claimSlowJob()) {
            job.get().work().run();
        }
        return analysis.update(state);
    }

    /** The report of this state, with the newest slow results that there are. */
    public Report update(CampaignState state) {
        Settings settings = state.settings();
        Selection selection = Selection.of(state);
        tests = tests.changedTo(selection.fitted());
        Input next = new Input(tests, Question.of(settings));
        boolean changed = !next.equals(input);
        input = next;
        if (changed || classical == null) {
            classical = Recipes.of(next.specimens(), next.question());
        }
        Set<String> wanted = new LinkedHashSet<>(settings.listedModels());
        wanted.addAll(settings.designModels());
        lines.keySet().retainAll(wanted);
        Map<String, ModelEntry> listed = new LinkedHashMap<>();
        Map<String, ModelEntry> unlisted = new LinkedHashMap<>();
        for (String id : wanted) {
            (settings.listedModels().contains(id) ? listed : unlisted)
                    .put(id, line(id, next, changed).at(state.version()));
        }
        var history = new Convergence(
                settings.headline(),
                next.question(),
                selection.fitted().stream().filter(Result::finished).toList());
        convergence.want(state.version(), history, history::points);
        Slot.Versioned<List<ConvergencePoint>> points = convergence.latest();
        return new Report(
                Json.SCHEMA_VERSION,
                state.id(),
                state.version(),
                points.version() == state.version(),
                settings,
                selection.conditions(),
                selection.counts(),
                selection.entries(),
                listed,
                unlisted,
                classical,
                points.value(),
                points.version(),
                Warnings.of(state, selection, line(settings.headline(), next, false)),
                Warnings.NOTES);
    }

    /** A slow job that is due. Once it has run, {@link #update} includes its result. */
    public Optional<SlowJob> claimSlowJob() {
        return convergence.claim();
    }

    private ModelEntry line(String id, Input current, boolean changed) {
        ModelResult result = lines.get(id);
        if (result == null || changed) {
            long start = System.nanoTime();
            result = ModelResult.of(
                    current.question().model(id),
                    current.specimens(),
                    current.question(),
                    result == null ? null : result.fit());
            times.record(id, Duration.ofNanos(System.nanoTime() - start));
            lines.put(id, result);
        }
        return result.entry();
    }

    private record Input(Tests tests, Question question) {
        Specimens specimens() {
            return tests.specimens().withLevelTolerance(question.levelTolerance());
        }
    }
}
