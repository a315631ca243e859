package io.snstream.fit.campaign;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.event.Result;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the results received for one specimen. Immutable.
 *
 * <p>Compaction removes all but the newest progress of each revision, so nothing here depends on older progress.
 */
public final class SpecimenState {
    static final SpecimenState UNKNOWN = new SpecimenState(null, null, ResultHistory.NONE, false, false);

    /** Of results with the same precedence, the later arrival wins. */
    private static final Comparator<LoggedResult> PRECEDENCE =
            Comparator.comparing(LoggedResult::result, Result.PRECEDENCE).thenComparingLong(LoggedResult::offset);

    /** A rig's running and final stress differ by less than this share; a new test under an old name, by more. */
    private static final double SAME_TEST = 0.02;

    private final @Nullable LoggedResult finished;
    private final @Nullable LoggedResult progress;
    private final ResultHistory history;
    private final boolean overruled;
    private final boolean replacedByOtherTest;

    private SpecimenState(
            @Nullable LoggedResult finished,
            @Nullable LoggedResult progress,
            ResultHistory history,
            boolean overruled,
            boolean replacedByOtherTest) {
        this.finished = finished;
        this.progress = progress;
        this.history = history;
        this.overruled = overruled;
        this.replacedByOtherTest = replacedByOtherTest;
    }

    SpecimenState after(Result result, long offset) {
        LoggedResult logged = new LoggedResult(result, offset);
        if (!result.finished()) {
            return new SpecimenState(finished, better(logged, progress), history, overruled, replacedByOtherTest);
        }
        if (finished == null) {
            return new SpecimenState(logged, progress, history.with(result), false, false);
        }
        Result current = finished.result();
        boolean wins = PRECEDENCE.compare(logged, finished) > 0;
        if (result.withRevision(current.revision()).equals(current)) {
            return wins ? new SpecimenState(logged, progress, history, overruled, replacedByOtherTest) : this;
        }
        if (!wins) {
            return new SpecimenState(
                    finished,
                    progress,
                    history().contains(result) ? history : history.with(result),
                    true,
                    replacedByOtherTest);
        }
        boolean otherTest = result.revision() == current.revision()
                && !sameStress(result, current)
                && result.cycles() != current.cycles();
        return new SpecimenState(logged, progress, history.with(result), false, otherTest);
    }

    public Result current() {
        return (progress == null ? requireNonNull(finished) : better(progress, finished)).result();
    }

    /** Whether it has had a final result other than its current one. */
    public boolean hasPast() {
        return history().size() > (current().finished() ? 1 : 0);
    }

    /** Its newest final results, in the order of their arrival. */
    public List<Result> history() {
        return history.results();
    }

    /** What its history adds to a report. */
    public int historyBytes() {
        return hasPast() ? history.jsonBytes() : 0;
    }

    /** Whether a final result arrived after the current one and lost to it. */
    public boolean overruled() {
        return overruled;
    }

    /** Whether what came after a final result looks like another test, and not like a correction or a late event. */
    public boolean nameReused() {
        if (finished == null
                || progress == null
                || !finished.result().statesOutcome()
                || progress.offset() < finished.offset()) {
            return replacedByOtherTest;
        }
        Result running = progress.result();
        return replacedByOtherTest
                || history().stream()
                        .noneMatch(result -> sameStress(running, result) && running.cycles() <= result.cycles());
    }

    private static boolean sameStress(Result one, Result other) {
        return Math.abs(one.stress() / other.stress() - 1) <= SAME_TEST;
    }

    private static LoggedResult better(LoggedResult one, @Nullable LoggedResult other) {
        return other == null || PRECEDENCE.compare(one, other) > 0 ? one : other;
    }

    private record LoggedResult(Result result, long offset) {}
}
