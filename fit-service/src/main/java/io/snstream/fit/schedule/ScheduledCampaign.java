package io.snstream.fit.schedule;

import io.snstream.fit.campaign.Campaign;

/** A campaign and its states in the {@link RefitScheduler}, whose lock guards them. Times are {@link Workers#now}'s. */
public final class ScheduledCampaign {
    final Campaign campaign;
    RefitState refit = RefitState.IDLE;
    SlowState slow = SlowState.IDLE;

    /** The most urgent change that no snapshot has yet. */
    Change pending = Change.NONE;

    /** The version of the last record that was not progress. */
    long resultVersion;

    /** The version of the last refit that has ended, or 0 before the first. */
    long refittedVersion;

    /** What {@link #refittedVersion} was when the slow jobs last became active. */
    long slowVersion;

    long progressNotBefore;

    /** Until then, no slow job starts that would only catch up with progress. */
    long restUntil;

    int runningSlowJobs;
    int unpublishedSlowJobs;

    public ScheduledCampaign(String id) {
        campaign = new Campaign(id);
    }

    void note(Change change) {
        pending = change.compareTo(pending) > 0 ? change : pending;
    }

    /** Whether work would be lost if its fits were evicted. */
    boolean usesFits() {
        return refit == RefitState.RUNNING || slow == SlowState.ACTIVE || unpublishedSlowJobs > 0;
    }

    /** From the least urgent to the most. */
    enum Change {
        NONE,
        /** The count of a running specimen, or a slow job that only caught up with such counts. */
        PROGRESS,
        /** A model or a diagnostic that has yet to show the last result. */
        FIT,
        /** A final result, a correction or new settings. */
        RESULT
    }

    /** A refit computes the counts, the straight lines and the verdict, and publishes a snapshot. */
    enum RefitState {
        IDLE,
        /** Has only progress to publish, and waits for {@link #progressNotBefore}. */
        DEFERRED,
        QUEUED_IN_BACKGROUND,
        QUEUED_FOR_RESULT,
        /** Lasts until the broker has the snapshot. What arrives meanwhile goes into the next refit together. */
        RUNNING,
        /** The campaign's partition has gone to another instance. */
        CLOSED
    }

    /** Slow jobs compute the curved models and the diagnostics, which the next refit publishes. */
    enum SlowState {
        IDLE,
        /** The last snapshot was incomplete, and a timer will queue the campaign. */
        DEFERRED,
        QUEUED,
        /** Its fits were evicted while it was queued, and it waits for the refit that creates its jobs again. */
        RELOADING,
        /** Its jobs get the free threads before those of any queued campaign. */
        ACTIVE
    }
}
