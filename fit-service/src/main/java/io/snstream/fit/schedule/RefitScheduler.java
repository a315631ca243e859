package io.snstream.fit.schedule;

import io.snstream.fit.analysis.Analysis;
import io.snstream.fit.analysis.FitTimes;
import io.snstream.fit.analysis.SlowJob;
import io.snstream.fit.campaign.CampaignState;
import io.snstream.fit.schedule.ScheduledCampaign.Change;
import io.snstream.fit.schedule.ScheduledCampaign.RefitState;
import io.snstream.fit.schedule.ScheduledCampaign.SlowState;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.report.Report;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides when each campaign is refitted and when its slow jobs run. Every event changes the states of one {@link
 * ScheduledCampaign}, and then {@link #dispatch} starts whatever the {@link Load} allows.
 *
 * <p>One lock guards all state. It is never held during a fit, so the Kafka thread does not wait for one, and never by a
 * low-priority thread. A campaign is in each queue at most once, which bounds the queues.
 */
public final class RefitScheduler {
    private static final System.Logger LOG = System.getLogger(RefitScheduler.class.getName());
    private static final long PROGRESS_INTERVAL = Duration.ofSeconds(1).toNanos();
    private static final long RETRY_INTERVAL = Duration.ofSeconds(30).toNanos();

    /** How often the queues are looked at again while the load holds work back. */
    private static final long RECHECK_INTERVAL = Duration.ofMillis(50).toNanos();

    /** Slow jobs wait this long after a snapshot, which leaves the cores to the service that makes it a report. */
    private static final long SLOW_START_DELAY = Duration.ofMillis(25).toNanos();

    /**
     * Tests run for weeks: after a slow job for progress alone, such jobs rest this many times as long as it took. Under
     * load all slow jobs do, since a thread that wakes up may wait milliseconds even for one of low priority.
     */
    private static final int REST_FACTOR = 4;

    /** A refit spends most of its time waiting for the broker. With fewer, a backlog is worked off only slowly. */
    private static final int RESULT_REFITS_PER_CORE = 24;

    private final Workers workers;
    private final Function<Report, CompletionStage<?>> publisher;
    private final FitCache cache;
    private final LoadMeter meter = new LoadMeter();
    private final RefitQueue results;
    private final RefitQueue background;
    private final FairQueue slowQueue = new FairQueue(campaign -> campaign.slow == SlowState.QUEUED);

    /** Those that are active or reloading, in the order in which they left the slow queue. */
    private final List<ScheduledCampaign> slowCampaigns = new ArrayList<>();

    private int runningSlowJobs;
    private long slowRestUntil;
    private long nextRecheck;

    /** The publisher's stage completes when the snapshot is stored. Fits are kept in about {@code cacheBytes}. */
    public RefitScheduler(
            Workers workers, Function<Report, CompletionStage<?>> publisher, FitTimes times, long cacheBytes) {
        this.workers = workers;
        this.publisher = publisher;
        cache = new FitCache(cacheBytes, times);
        results = new RefitQueue(RefitState.QUEUED_FOR_RESULT, RESULT_REFITS_PER_CORE * workers.cores());
        background = new RefitQueue(RefitState.QUEUED_IN_BACKGROUND, workers.cores() / 2);
    }

    /** Takes a record in. Call {@link #schedule} after a batch of them. */
    public synchronized void apply(ScheduledCampaign campaign, LogRecord record, long offset) {
        campaign.campaign.apply(record, offset);
        campaign.note(record.holdsProgress() ? Change.PROGRESS : Change.RESULT);
        if (!record.holdsProgress()) {
            campaign.resultVersion = offset + 1;
        }
    }

    public synchronized void applyUnreadable(ScheduledCampaign campaign, long offset) {
        campaign.campaign.skip(offset);
        campaign.note(Change.PROGRESS);
    }

    public synchronized void schedule(Collection<ScheduledCampaign> changed) {
        changed.forEach(this::queueRefit);
        dispatch();
    }

    /** How many events wait on the rigs' topic, until the next call. */
    public synchronized void setBacklog(long events) {
        meter.setBacklog(events);
        dispatch();
    }

    public synchronized long version(ScheduledCampaign campaign) {
        return campaign.campaign.version();
    }

    /** Notes that the complete report of a replayed campaign is already published, so that it needs no refit. */
    public synchronized void markPublished(ScheduledCampaign campaign) {
        campaign.pending = Change.NONE;
        campaign.refittedVersion = campaign.campaign.version();
    }

    /** Whether its first refit has ended, or it needs none. */
    public synchronized boolean caughtUp(ScheduledCampaign campaign) {
        return campaign.refittedVersion > 0 || campaign.refit == RefitState.CLOSED;
    }

    /** Starts no more work for this campaign. */
    public synchronized void close(ScheduledCampaign campaign) {
        campaign.refit = RefitState.CLOSED;
        campaign.slow = SlowState.IDLE;
        slowCampaigns.remove(campaign);
        cache.remove(campaign);
        workers.run(this::dispatch, 0);
    }

    private synchronized void dispatch() {
        Load load = meter.load(workers.now());
        results.start(load.resultSpacing);
        background.start(load.backgroundSpacing);
        int slowLimit = load == Load.NORMAL ? workers.slowThreads() : workers.now() < slowRestUntil ? 0 : 1;
        do {
            List.copyOf(slowCampaigns).forEach(campaign -> startSlowJobs(campaign, slowLimit));
        } while (runningSlowJobs < slowLimit && slowCampaigns.size() < workers.slowThreads() && activateNext());
        if (load != Load.NORMAL && workers.now() >= nextRecheck) {
            nextRecheck = workers.now() + RECHECK_INTERVAL;
            workers.run(this::dispatch, RECHECK_INTERVAL);
        }
    }

    /** Puts a campaign in the state that its pending change calls for. */
    private void queueRefit(ScheduledCampaign campaign) {
        if (campaign.pending == Change.NONE
                || campaign.refit == RefitState.RUNNING
                || campaign.refit == RefitState.CLOSED) {
            return;
        }
        long wait = campaign.progressNotBefore - workers.now();
        if (campaign.pending == Change.RESULT) {
            results.add(campaign);
        } else if (campaign.pending == Change.FIT || wait <= 0) {
            background.add(campaign);
        } else if (campaign.refit != RefitState.DEFERRED) {
            campaign.refit = RefitState.DEFERRED;
            workers.run(() -> schedule(List.of(campaign)), wait);
        }
    }

    private void refit(ScheduledCampaign campaign, RefitQueue queue) {
        CampaignState state;
        Analysis analysis;
        boolean headlineOnly;
        synchronized (this) {
            if (campaign.refit == RefitState.CLOSED) {
                refitEnded(campaign, queue, 0, true, null);
                return;
            }
            headlineOnly = queue == results && meter.load(workers.now()) != Load.NORMAL;
            if (queue == results) {
                meter.markResultRefit(workers.now());
            }
            campaign.pending = headlineOnly ? Change.FIT : Change.NONE;
            campaign.unpublishedSlowJobs = 0;
            state = campaign.campaign.state();
            analysis = cache.use(campaign, state.specimens().size());
        }
        long version = state.version();
        try {
            Report report = headlineOnly ? analysis.updateHeadline(state) : analysis.update(state);
            boolean complete = report.complete();
            publisher
                    .apply(report)
                    .whenComplete((stored, failure) -> refitEnded(campaign, queue, version, complete, failure));
        } catch (RuntimeException e) {
            refitEnded(campaign, queue, version, false, e);
        }
    }

    private synchronized void refitEnded(
            ScheduledCampaign campaign, RefitQueue queue, long version, boolean complete, @Nullable Throwable failure) {
        queue.running--;
        if (campaign.refit != RefitState.CLOSED) {
            if (failure != null) {
                String message = "Campaign " + campaign.campaign.id() + " was not published, and will be tried again";
                LOG.log(System.Logger.Level.ERROR, message, failure);
                campaign.note(Change.PROGRESS);
            }
            campaign.refit = RefitState.IDLE;
            campaign.refittedVersion = version;
            campaign.progressNotBefore = workers.now() + (failure == null ? PROGRESS_INTERVAL : RETRY_INTERVAL);
            queueRefit(campaign);
            if (campaign.slow == SlowState.RELOADING || campaign.slow == SlowState.ACTIVE) {
                campaign.slow = SlowState.ACTIVE;
            } else if (complete) {
                campaign.slow = SlowState.IDLE;
            } else if (campaign.slow != SlowState.QUEUED) {
                deferSlowJobs(campaign, SLOW_START_DELAY);
            }
        }
        dispatch();
    }

    private void deferSlowJobs(ScheduledCampaign campaign, long delay) {
        campaign.slow = SlowState.DEFERRED;
        workers.run(() -> queueSlowJobs(campaign), delay);
    }

    private synchronized void queueSlowJobs(ScheduledCampaign campaign) {
        if (campaign.slow == SlowState.DEFERRED) {
            campaign.slow = SlowState.QUEUED;
            slowQueue.add(campaign);
            dispatch();
        }
    }

    private boolean activateNext() {
        ScheduledCampaign campaign = slowQueue.poll();
        if (campaign == null) {
            return false;
        }
        slowCampaigns.add(campaign);
        campaign.slowVersion = campaign.refittedVersion;
        campaign.slow = cache.get(campaign) == null ? SlowState.RELOADING : SlowState.ACTIVE;
        if (campaign.slow == SlowState.RELOADING) {
            campaign.note(Change.FIT);
            queueRefit(campaign);
            workers.run(this::dispatch, 0);
        }
        return true;
    }

    /**
     * Gives a campaign the free threads, but never all that there are. While others wait, it only brings its parts up to
     * the version at which it became active, so that a stream of results cannot keep it active for ever.
     */
    private void startSlowJobs(ScheduledCampaign campaign, int limit) {
        Analysis analysis = cache.get(campaign);
        if (campaign.slow != SlowState.ACTIVE || analysis == null) {
            return;
        }
        long now = workers.now();
        long olderThan = Math.min(
                now < campaign.restUntil ? campaign.resultVersion : Long.MAX_VALUE,
                othersWait(campaign) ? campaign.slowVersion : Long.MAX_VALUE);
        while (runningSlowJobs < limit && campaign.runningSlowJobs < workers.slowThreads() - 1) {
            Optional<SlowJob> job = analysis.claimSlowJob(olderThan);
            if (job.isEmpty()) {
                if (campaign.runningSlowJobs == 0) {
                    deactivate(campaign);
                }
                return;
            }
            runningSlowJobs++;
            campaign.runningSlowJobs++;
            workers.runSlow(() -> runSlowJob(campaign, job.get(), now));
        }
    }

    private boolean othersWait(ScheduledCampaign campaign) {
        return !slowQueue.isEmpty()
                || slowCampaigns.stream().anyMatch(other -> other != campaign && other.runningSlowJobs == 0);
    }

    private void deactivate(ScheduledCampaign campaign) {
        slowCampaigns.remove(campaign);
        campaign.slow = SlowState.IDLE;
        if (campaign.slowVersion < campaign.refittedVersion) {
            deferSlowJobs(campaign, 0);
        } else if (workers.now() < campaign.restUntil) {
            deferSlowJobs(campaign, campaign.restUntil - workers.now());
        }
    }

    private void runSlowJob(ScheduledCampaign campaign, SlowJob job, long start) {
        try {
            job.work().run();
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.ERROR, "A slow job of campaign " + campaign.campaign.id() + " failed", e);
        } finally {
            workers.run(() -> slowJobEnded(campaign, job, start), 0);
        }
    }

    private synchronized void slowJobEnded(ScheduledCampaign campaign, SlowJob job, long start) {
        runningSlowJobs--;
        campaign.runningSlowJobs--;
        campaign.unpublishedSlowJobs++;
        boolean forResult = job.replaces() < campaign.resultVersion;
        long now = workers.now();
        long rest = REST_FACTOR * (now - start);
        slowRestUntil = now + rest;
        if (!forResult) {
            campaign.restUntil = Math.max(now, campaign.restUntil) + rest;
        }
        // While campaigns are queued, a snapshot for each job would cost more than the jobs do.
        campaign.note(forResult && slowQueue.isEmpty() ? Change.FIT : Change.PROGRESS);
        schedule(List.of(campaign));
    }

    /** The campaigns that wait for one kind of refit, and the limit on how many such refits run at once. */
    private final class RefitQueue {
        private final RefitState queued;
        private final FairQueue waiting;
        private final int limit;
        private int running;
        private long lastStart;

        RefitQueue(RefitState queued, int limit) {
            this.queued = queued;
            this.limit = limit;
            waiting = new FairQueue(campaign -> campaign.refit == queued);
        }

        void add(ScheduledCampaign campaign) {
            campaign.refit = queued;
            waiting.add(campaign);
        }

        void start(long spacing) {
            while (running < limit && workers.now() - lastStart >= spacing) {
                ScheduledCampaign campaign = waiting.poll();
                if (campaign == null) {
                    return;
                }
                running++;
                lastStart = workers.now();
                campaign.refit = RefitState.RUNNING;
                workers.run(() -> refit(campaign, this), 0);
            }
        }
    }
}
