package io.snstream.fit.schedule;

import io.snstream.fit.analysis.Analysis;
import io.snstream.fit.analysis.FitTimes;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fits of the campaigns that were refitted last, within a memory budget. An evicted campaign keeps its results, from
 * which all can be computed again. Not thread-safe.
 */
final class FitCache {
    private static final long BYTES_PER_CAMPAIGN = 150_000;
    private static final long BYTES_PER_SPECIMEN = 1000;

    private final Map<ScheduledCampaign, CachedFits> oldestFirst = new LinkedHashMap<>();
    private final FitTimes times;
    private long freeBytes;

    FitCache(long bytes, FitTimes times) {
        freeBytes = bytes;
        this.times = times;
    }

    @Nullable
    Analysis get(ScheduledCampaign campaign) {
        CachedFits cached = oldestFirst.get(campaign);
        return cached == null ? null : cached.analysis;
    }

    /** The campaign's fits, or new ones, for a refit. Evicts the oldest that are not in use until the budget is kept. */
    Analysis use(ScheduledCampaign campaign, int specimens) {
        Analysis known = remove(campaign);
        var used = new CachedFits(
                known == null ? new Analysis(times) : known, BYTES_PER_CAMPAIGN + BYTES_PER_SPECIMEN * specimens);
        oldestFirst.put(campaign, used);
        freeBytes -= used.bytes;
        Iterator<Map.Entry<ScheduledCampaign, CachedFits>> entries =
                oldestFirst.entrySet().iterator();
        while (freeBytes < 0 && entries.hasNext()) {
            Map.Entry<ScheduledCampaign, CachedFits> oldest = entries.next();
            if (!oldest.getKey().usesFits()) {
                freeBytes += oldest.getValue().bytes;
                entries.remove();
            }
        }
        return used.analysis;
    }

    @Nullable
    Analysis remove(ScheduledCampaign campaign) {
        CachedFits removed = oldestFirst.remove(campaign);
        freeBytes += removed == null ? 0 : removed.bytes;
        return removed == null ? null : removed.analysis;
    }

    private record CachedFits(Analysis analysis, long bytes) {}
}
