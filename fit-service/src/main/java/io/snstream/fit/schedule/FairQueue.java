package io.snstream.fit.schedule;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Serves its oldest and its newest campaign alternately, so that none starves and a live result does not wait for a
 * backlog of thousands. A campaign that is added again keeps its place. Not thread-safe.
 */
final class FairQueue {
    private final Deque<ScheduledCampaign> order = new ArrayDeque<>();
    private final Set<ScheduledCampaign> members = new HashSet<>();
    private final Predicate<ScheduledCampaign> stillWaiting;
    private boolean newestNext;

    /** A campaign that is not {@code stillWaiting} when it is reached is dropped. */
    FairQueue(Predicate<ScheduledCampaign> stillWaiting) {
        this.stillWaiting = stillWaiting;
    }

    void add(ScheduledCampaign campaign) {
        if (members.add(campaign)) {
            order.add(campaign);
        }
    }

    @Nullable
    ScheduledCampaign poll() {
        while (!order.isEmpty()) {
            ScheduledCampaign next = newestNext ? order.removeLast() : order.removeFirst();
            members.remove(next);
            if (stillWaiting.test(next)) {
                newestNext = !newestNext;
                return next;
            }
        }
        return null;
    }

    boolean isEmpty() {
        return order.isEmpty();
    }
}
