package io.snstream.fit.lane;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The campaigns that keep their fits in memory: those that were refitted last, within a budget. The others hold only
 * their results, from which all can be computed again. Safe for several threads.
 */
final class Warmth {
    /** The fits of a campaign take about as much as this many specimens add. */
    private static final int OVERHEAD = 150;

    private static final int BYTES_PER_SPECIMEN = 1000;

    private final Map<LiveCampaign, Integer> weights = new LinkedHashMap<>();
    private long room;

    Warmth(long bytes) {
        room = bytes / BYTES_PER_SPECIMEN;
    }

    /** The caller holds no campaign's lock. */
    void used(LiveCampaign campaign, int specimens) {
        put(campaign, OVERHEAD + specimens);
        overflow().forEach((oldest, weight) -> {
            if (!oldest.cool()) {
                put(oldest, weight);
            }
        });
    }

    synchronized void forget(LiveCampaign campaign) {
        room += requireNonNullElse(weights.remove(campaign), 0);
    }

    private synchronized void put(LiveCampaign campaign, int weight) {
        forget(campaign);
        weights.put(campaign, weight);
        room -= weight;
    }

    private synchronized Map<LiveCampaign, Integer> overflow() {
        Map<LiveCampaign, Integer> oldest = new HashMap<>();
        while (room < 0 && weights.size() > 1) {
            var first = weights.entrySet().iterator().next();
            oldest.put(first.getKey(), first.getValue());
            forget(first.getKey());
        }
        return oldest;
    }
}
