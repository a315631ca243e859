package io.snstream.fit.lane;

import io.snstream.fit.analysis.Analysis;
import io.snstream.fit.analysis.SlowJob;
import java.util.Optional;

/** One campaign's place in the slow lane. The campaign's lock guards it. */
final class SlowWork {
    /** After a job that only caught up with progress, such jobs wait this many times as long as it took. */
    private static final int REST = 4;

    private final LiveCampaign campaign;
    private final Lanes lanes;

    /** The System.nanoTime before which only urgent jobs start. Tests run for weeks, and must not keep a core busy. */
    private long restUntil = System.nanoTime();

    /** The campaign's version when its turn began. If others wait, the turn ends once all parts have reached it. */
    private long round;

    private boolean waiting;
    private boolean hasTurn;
    private boolean resting;
    private boolean unpublished;
    private int jobs;

    SlowWork(LiveCampaign campaign, Lanes lanes) {
        this.campaign = campaign;
        this.lanes = lanes;
    }

    /** Called when a snapshot has been stored that lacks some slow part. */
    void want() {
        synchronized (campaign) {
            if (hasTurn) {
                startJobs();
            } else if (!waiting && !campaign.closed() && !campaign.complete()) {
                waiting = true;
                lanes.slowTurns.ask(this::begin);
            }
        }
    }

    /** Whether work would be lost with the campaign's fits. */
    boolean busy() {
        return hasTurn || unpublished;
    }

    /** Called when a snapshot is begun, which will have all results so far. */
    void publishing() {
        unpublished = false;
    }

    void close() {
        if (hasTurn) {
            startJobs();
        }
    }

    private void begin() {
        synchronized (campaign) {
            waiting = false;
            hasTurn = true;
            round = campaign.version();
            if (campaign.analysis() == null && !campaign.closed()) {
                // It has gone cold while it waited. A refit names the jobs again, and then wants them.
                campaign.note(LiveCampaign.News.SLOW_PART);
                campaign.refresh();
            } else {
                startJobs();
            }
        }
    }

    private void startJobs() {
        long rest = restUntil - System.nanoTime();
        long olderThan = Math.min(
                rest > 0 ? campaign.urgentVersion() : Long.MAX_VALUE,
                lanes.slowTurns.contended() ? round : Long.MAX_VALUE);
        Analysis analysis = campaign.analysis();
        while (!campaign.closed() && analysis != null && jobs < Lanes.SLOW_SHARE) {
            Optional<SlowJob> job = analysis.claimSlowJob(olderThan);
            if (job.isEmpty()) {
                break;
            }
            jobs++;
            lanes.slow(() -> run(job.get()));
        }
        if (jobs == 0) {
            hasTurn = false;
            lanes.slowTurns.end();
        }
        if (rest > 0 && !resting) {
            resting = true;
            lanes.later(this::rested, rest);
        } else if (!hasTurn && round < campaign.version() && olderThan == round) {
            want();
        }
    }

    private void rested() {
        synchronized (campaign) {
            resting = false;
            want();
        }
    }

    private void run(SlowJob job) {
        long start = System.nanoTime();
        try {
            job.work().run();
        } finally {
            finished(job, System.nanoTime() - start);
        }
    }

    private void finished(SlowJob job, long nanos) {
        synchronized (campaign) {
            jobs--;
            unpublished = true;
            boolean urgent = job.replaces() < campaign.urgentVersion();
            if (!urgent) {
                long now = System.nanoTime();
                restUntil = now + Math.max(0, restUntil - now) + REST * nanos;
            }
            startJobs();
            // A result that only catches up with progress waits as progress does. So do a busy service's first parts.
            boolean prompt = urgent && !(hasTurn && lanes.slowTurns.contended());
            campaign.note(prompt ? LiveCampaign.News.SLOW_PART : LiveCampaign.News.PROGRESS);
            campaign.refresh();
        }
    }
}
