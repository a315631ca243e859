package io.snstream.report.store;

import io.snstream.schemas.report.CampaignSummary;
import io.snstream.schemas.report.Outline;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The newest report of every campaign, and who wants to hear of the next. Safe for several threads. */
public final class Reports {
    private final Map<String, StoredReport> reports = new ConcurrentSkipListMap<>();
    /** Where a campaign's last record in the topic lies, if that is not its newest report. */
    private final Map<String, Long> strays = new ConcurrentHashMap<>();

    private final Map<String, Set<Consumer<Event>>> listeners = new HashMap<>();

    /**
     * Whether a snapshot says less than a report that is out. A fit instance that has lost its partition may send an
     * older version, and one that has just started sends the same version without its slow parts.
     */
    public static boolean isBehind(CampaignSummary snapshot, CampaignSummary published) {
        return snapshot.version() < published.version()
                || (snapshot.version() == published.version() && published.complete() && !snapshot.complete());
    }

    public Optional<StoredReport> newest(String campaign) {
        return Optional.ofNullable(reports.get(campaign));
    }

    /** Whether a snapshot says no less than the campaign's report. */
    public boolean wants(CampaignSummary snapshot) {
        return newest(snapshot.campaign())
                .filter(last -> isBehind(snapshot, last.summary()))
                .isEmpty();
    }

    /** By campaign id. */
    public List<StoredReport> all() {
        return List.copyOf(reports.values());
    }

    /** Whether the record at this offset of the reports topic, or a later one of the campaign, has been taken in. */
    public boolean has(String campaign, long offset) {
        return newest(campaign).filter(report -> report.offset() >= offset).isPresent();
    }

    /** Takes in a record of the reports topic. */
    public void put(Outline report, byte[] json, long offset, long timestamp) {
        StoredReport next = new StoredReport(report, json, offset, timestamp);
        String campaign = report.campaign();
        synchronized (this) {
            if (!has(campaign, offset) && wants(next.summary())) {
                reports.put(campaign, next);
                if (listeners.containsKey(campaign)) {
                    Event event = Event.of(json);
                    listeners.get(campaign).forEach(listener -> listener.accept(event));
                }
            }
        }
    }

    /** Notes that the topic has a record under this key, whether or not it was taken in. */
    public void noteRecord(String key, long offset) {
        if (reports.containsKey(key) && !has(key, offset)) {
            strays.put(key, offset);
        }
    }

    /**
     * Hands out, once, those of the wanted campaigns whose report lies behind an older one or behind garbage. Compaction
     * would keep that in its place.
     */
    public List<String> takeCovered(Predicate<String> wanted) {
        strays.entrySet().removeIf(stray -> has(stray.getKey(), stray.getValue()));
        List<String> covered = strays.keySet().stream().filter(wanted).toList();
        covered.forEach(strays::remove);
        return covered;
    }

    /**
     * Gives the listener the newest report, if there is one, and of each later one. It must not block.
     *
     * @return what ends the subscription
     */
    public synchronized Runnable subscribe(String campaign, Consumer<Event> listener) {
        listeners.computeIfAbsent(campaign, id -> new HashSet<>()).add(listener);
        newest(campaign).ifPresent(report -> listener.accept(Event.of(report.json())));
        return () -> unsubscribe(campaign, listener);
    }

    private synchronized void unsubscribe(String campaign, Consumer<Event> listener) {
        listeners.computeIfPresent(campaign, (id, those) -> those.remove(listener) && those.isEmpty() ? null : those);
    }
}
