package io.snstream.fit.lane;

import io.snstream.fit.analysis.Analysis;
import io.snstream.fit.campaign.Campaign;
import io.snstream.fit.campaign.CampaignState;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.report.Report;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One campaign in the running service. The Kafka thread applies records and never waits for a fit. One refit is under
 * way at a time, until its snapshot is stored; whatever arrives meanwhile goes into the next one together.
 */
public final class LiveCampaign {
    private static final System.Logger LOG = System.getLogger(LiveCampaign.class.getName());
    private static final long PROGRESS_PAUSE = Duration.ofSeconds(1).toNanos();

    /** Slow jobs leave the cores to a snapshot for this long, while it is on its way to becoming a report. */
    private static final long HEAD_START = Duration.ofMillis(25).toNanos();

    private static final long RETRY_PAUSE = Duration.ofSeconds(30).toNanos();

    private final Campaign campaign;
    private final Lanes lanes;
    private final SlowWork slow;
    private final Set<Turns> awaited = new HashSet<>();

    /** Absent while the campaign is cold. */
    private @Nullable Analysis analysis;

    private News news = News.NONE;

    /** The version of the last record that was not progress. */
    private long urgentVersion;

    /** The System.nanoTime before which progress is not published. */
    private long quietUntil = System.nanoTime();

    private boolean refitting;
    private boolean waking;
    private boolean published;
    private boolean complete;
    private boolean closed;

    LiveCampaign(Campaign campaign, Lanes lanes) {
        this.campaign = campaign;
        this.lanes = lanes;
        slow = new SlowWork(this, lanes);
    }

    /** Takes a record in. Nothing is refitted until {@link #refresh}. */
    public synchronized void apply(LogRecord record, long offset) {
        campaign.apply(record, offset);
        note(record.holdsProgress() ? News.PROGRESS : News.RESULT);
        if (!record.holdsProgress()) {
            urgentVersion = offset + 1;
        }
    }

    public synchronized void skip(long offset) {
        campaign.skip(offset);
        note(News.PROGRESS);
    }

    public synchronized long version() {
        return campaign.version();
    }

    /** Takes the report that is out for this version's, so that no refit is due. */
    public synchronized void settle() {
        news = News.NONE;
        published = true;
    }

    /** Asks for a refit if one is due, now or when progress may next be published. */
    public synchronized void refresh() {
        if (isDue()) {
            Turns lane = news == News.RESULT ? lanes.prompt : lanes.calm;
            if (awaited.add(lane)) {
                lane.ask(() -> refit(lane));
            }
        } else if (news == News.PROGRESS && !refitting && !closed && !waking) {
            waking = true;
            lanes.later(this::wake, quietUntil - System.nanoTime());
        }
    }

    /** Whether its first refit has ended, or none is needed any more. */
    public synchronized boolean caughtUp() {
        return published || closed;
    }

    /** Ends all further work: the campaign's partition has gone to another instance. */
    public synchronized void close() {
        closed = true;
        slow.close();
        lanes.warmth.forget(this);
    }

    /** Lets go of the fits, unless they are being worked on. */
    synchronized boolean cool() {
        if (!closed && (refitting || slow.busy())) {
            return false;
        }
        analysis = null;
        return true;
    }

    synchronized @Nullable Analysis analysis() {
        return analysis;
    }

    /** Whether the last snapshot had all its slow parts. */
    synchronized boolean complete() {
        return complete;
    }

    synchronized boolean closed() {
        return closed;
    }

    synchronized long urgentVersion() {
        return urgentVersion;
    }

    synchronized void note(News more) {
        news = more.compareTo(news) > 0 ? more : news;
    }

    private boolean isDue() {
        return news != News.NONE
                && !refitting
                && !closed
                && (news != News.PROGRESS || quietUntil - System.nanoTime() <= 0);
    }

    private synchronized void wake() {
        waking = false;
        refresh();
    }

    private void refit(Turns lane) {
        CampaignState state;
        Analysis warm;
        boolean hurried = lanes.hurries(lane);
        synchronized (this) {
            awaited.remove(lane);
            // Its turn in the other lane may have come first.
            if (!isDue()) {
                lane.end();
                refresh();
                return;
            }
            news = hurried ? News.SLOW_PART : News.NONE;
            refitting = true;
            state = campaign.state();
            warm = analysis == null ? new Analysis(lanes.times) : analysis;
            analysis = warm;
            slow.publishing();
        }
        lanes.warmth.used(this, state.specimens().size());
        try {
            Report report = hurried ? warm.updateHeadline(state) : warm.update(state);
            boolean whole = report.complete();
            lanes.publish(report).whenComplete((stored, failure) -> refitted(lane, state, whole, failure));
        } catch (RuntimeException e) {
            refitted(lane, state, false, e);
        }
    }

    private synchronized void refitted(Turns lane, CampaignState state, boolean whole, @Nullable Throwable failure) {
        lanes.endTurn(lane);
        if (failure != null && !closed) {
            LOG.log(
                    System.Logger.Level.ERROR,
                    "Campaign " + state.id() + " was not published, and will be tried again",
                    failure);
            note(News.PROGRESS);
        }
        quietUntil = System.nanoTime() + (failure == null ? PROGRESS_PAUSE : RETRY_PAUSE);
        refitting = false;
        published = true;
        complete = whole;
        refresh();
        if (!complete || slow.busy()) {
            lanes.later(slow::want, HEAD_START);
        }
    }

    /** What no snapshot has yet, from the least pressing to the most. */
    enum News {
        NONE,
        PROGRESS,
        SLOW_PART,
        RESULT
    }
}
