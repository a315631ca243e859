package io.snstream.fit.lane;

import io.snstream.fit.analysis.Analysis;
import io.snstream.fit.analysis.SlowJob;
import io.snstream.fit.campaign.Campaign;
import io.snstream.fit.campaign.CampaignState;
import io.snstream.schemas.event.LogRecord;
import java.time.Duration;
import java.util.Optional;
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

    /** After a slow job that only caught up with progress, such jobs wait this many times as long as it took. */
    private static final int REST = 4;

    private final Campaign campaign;
    private final Analysis analysis;
    private final Lanes lanes;

    /** Whether there is something that no snapshot has yet, and whether that is more than progress. */
    private boolean stale;

    private boolean urgent;

    /** The version of the last record that was not progress. */
    private long urgentVersion;

    /** The System.nanoTime before which only something urgent is published. */
    private long quietUntil = System.nanoTime();

    /** The System.nanoTime before which only urgent slow jobs start. Tests run for weeks, and must not keep a core busy. */
    private long restUntil = System.nanoTime();

    private boolean resting;
    private boolean refitting;
    private boolean waking;
    private boolean published;
    private boolean closed;
    private int slowJobs;

    LiveCampaign(Campaign campaign, Analysis analysis, Lanes lanes) {
        this.campaign = campaign;
        this.analysis = analysis;
        this.lanes = lanes;
    }

    /** Takes a record in. Nothing is refitted until {@link #refresh}. */
    public synchronized void apply(LogRecord record, long offset) {
        campaign.apply(record, offset);
        stale = true;
        if (record.result() == null || record.result().finished()) {
            urgent = true;
            urgentVersion = offset + 1;
        }
    }

    public synchronized void skip(long offset) {
        campaign.skip(offset);
        stale = true;
    }

    /** Starts a refit if one is due, now or when progress may next be published. */
    public synchronized void refresh() {
        if (!stale || refitting || closed) {
            return;
        }
        long wait = urgent ? 0 : quietUntil - System.nanoTime();
        if (wait <= 0) {
            refitting = true;
            lanes.quick(this::refit);
        } else if (!waking) {
            waking = true;
            lanes.later(this::wake, wait);
        }
    }

    /** Whether its first refit has ended, or none is needed any more. */
    public synchronized boolean caughtUp() {
        return published || closed;
    }

    /** Ends all further work: the campaign's partition has gone to another instance. */
    public synchronized void close() {
        closed = true;
    }

    private synchronized void wake() {
        waking = false;
        refresh();
    }

    private synchronized CampaignState take() {
        stale = false;
        urgent = false;
        return campaign.state();
    }

    private void refit() {
        CampaignState state = take();
        try {
            lanes.publish(analysis.update(state)).whenComplete((stored, failure) -> refitted(state, failure));
        } catch (RuntimeException e) {
            refitted(state, e);
        }
    }

    private synchronized void refitted(CampaignState state, @Nullable Throwable failure) {
        if (failure != null && !closed) {
            LOG.log(
                    System.Logger.Level.ERROR,
                    "Campaign " + state.id() + " was not published, and will be tried again",
                    failure);
            stale = true;
        }
        quietUntil = System.nanoTime() + (failure == null ? PROGRESS_PAUSE : RETRY_PAUSE);
        refitting = false;
        published = true;
        refresh();
        lanes.later(this::startSlowJobs, HEAD_START);
    }

    private synchronized void startSlowJobs() {
        while (!closed && slowJobs < lanes.slowShare()) {
            long rest = restUntil - System.nanoTime();
            Optional<SlowJob> job = analysis.claimSlowJob(rest > 0 ? urgentVersion : Long.MAX_VALUE);
            if (job.isEmpty()) {
                if (rest > 0 && !resting) {
                    resting = true;
                    lanes.later(this::rested, rest);
                }
                return;
            }
            slowJobs++;
            lanes.slow(() -> run(job.get()));
        }
    }

    private synchronized void rested() {
        resting = false;
        startSlowJobs();
    }

    private void run(SlowJob job) {
        long start = System.nanoTime();
        try {
            job.work().run();
        } finally {
            finished(job, System.nanoTime() - start);
        }
    }

    private synchronized void finished(SlowJob job, long nanos) {
        slowJobs--;
        stale = true;
        // A result that only catches up with progress waits its turn, as progress does.
        if (job.replaces() < urgentVersion) {
            urgent = true;
        } else {
            long now = System.nanoTime();
            restUntil = now + Math.max(0, restUntil - now) + REST * nanos;
        }
        refresh();
        startSlowJobs();
    }
}
