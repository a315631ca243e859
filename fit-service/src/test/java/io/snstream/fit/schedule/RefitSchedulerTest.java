package io.snstream.fit.schedule;

import static io.snstream.fit.Logs.result;
import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.fit.Logs;
import io.snstream.fit.analysis.Analysis;
import io.snstream.fit.campaign.Campaign;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With two lines as its models, a campaign has two slow jobs: its diagnostics and its convergence history. */
class RefitSchedulerTest {
    private static final long HOUR = 3_600_000;
    private static final long TWO_CAMPAIGNS = 400_000;
    private static final LogRecord LINES = Logs.settings("'models': ['basquin-lognormal', 'basquin-weibull']");
    private static final List<LogRecord> TABLE = Logs.awkward("plain", LINES);

    private final FakeWorkers workers = new FakeWorkers();
    private final List<Report> published = new ArrayList<>();
    private final Map<String, ScheduledCampaign> campaigns = new HashMap<>();
    private final Map<String, List<LogRecord>> logs = new HashMap<>();
    private Function<Report, CompletableFuture<?>> broker = report -> CompletableFuture.completedFuture(null);
    private RefitScheduler scheduler = scheduler(Long.MAX_VALUE);
    private int cycles;

    @Test
    void aResultIsPublishedAtOnceAndItsSlowPartsFollow() {
        send("a", TABLE);

        assertThat(published).singleElement().satisfies(report -> {
            assertThat(report.model("basquin-weibull").status()).isEqualTo(Status.FITTED);
            assertThat(report.complete()).isFalse();
        });
        workers.advance(24);
        assertThat(workers.slowStarts).isEmpty();
        workers.advance(101);
        assertThat(newest("a")).isEqualTo(Analysis.of(Campaign.fold("a", TABLE)));
        workers.advance(HOUR);
        assertThat(workers.idle()).isTrue();
    }

    @Test
    void whatArrivesDuringARefitBecomesOneSnapshot() {
        CompletableFuture<Void> stored = new CompletableFuture<>();
        broker = report -> stored;
        TABLE.forEach(record -> send("a", List.of(record)));
        assertThat(scheduler.caughtUp(campaigns.get("a"))).isFalse();

        stored.complete(null);
        workers.advance(0);

        assertThat(published).extracting(Report::version).containsExactly(1L, (long) TABLE.size());
        assertThat(scheduler.caughtUp(campaigns.get("a"))).isTrue();
    }

    @Test
    void progressIsPublishedOnceASecondAndItsLastStateIsNotLost() {
        workers.slowJobTime = Duration.ofMillis(HOUR);
        for (int i = 0; i < 250; i++) {
            send("a", progress());
            workers.advance(10);
        }
        workers.advance(5000);

        assertThat(published).extracting(Report::version).containsExactly(1L, 100L, 200L, 250L);
    }

    @Test
    void aResultDoesNotWaitForDeferredProgress() {
        send("a", progress());
        send("a", progress());
        send("a", correction());

        assertThat(published).extracting(Report::version).containsExactly(1L, 3L);
    }

    @Test
    void slowJobsForProgressAloneRestFourTimesAsLongAsTheyWorkedButThoseForAResultDoNot() {
        send("a", TABLE);
        workers.advance(HOUR);
        workers.slowJobTime = Duration.ofSeconds(10);
        workers.slowStarts.clear();
        for (int second = 0; second < 70; second++) {
            send("a", progress());
            workers.advance(1000);
        }

        // Running specimens count in the diagnostics, and not in the convergence history.
        assertThat(workers.slowStarts).hasSize(2);
        assertThat(workers.slowStarts.get(1).minus(workers.slowStarts.get(0))).hasSeconds(50);
        send("a", correction());
        workers.advance(25);
        assertThat(workers.runningSlowJobs).isEqualTo(2);
    }

    @Test
    void aCampaignWhoseSnapshotIsStuckDelaysNoOther() {
        broker = report -> new CompletableFuture<>();
        send("a", correction());
        send("b", correction());

        assertThat(published).extracting(Report::campaign).containsExactly("a", "b");
    }

    @Test
    void aLiveResultOvertakesABacklogThatIsStillServedFromItsOldest() {
        List<CompletableFuture<Void>> inFlight = new ArrayList<>();
        broker = report -> {
            inFlight.add(new CompletableFuture<>());
            return inFlight.get(inFlight.size() - 1);
        };
        IntStream.range(0, 100).forEach(i -> send("old-" + i, correction()));
        send("live", correction());
        assertThat(published).hasSize(48);

        inFlight.get(0).complete(null);
        inFlight.get(1).complete(null);
        workers.advance(0);

        assertThat(published.subList(48, 50)).extracting(Report::campaign).containsExactly("old-48", "live");
    }

    @Test
    void aFailedPublicationIsTriedAgainAfterThirtySeconds() {
        workers.slowJobTime = Duration.ofMillis(HOUR);
        broker = report -> CompletableFuture.failedFuture(new IllegalStateException("simulated: no broker"));
        send("a", correction());
        broker = report -> CompletableFuture.completedFuture(null);

        workers.advance(29_999);
        assertThat(published).hasSize(1);
        workers.advance(1);
        assertThat(published).extracting(Report::version).containsExactly(1L, 1L);
    }

    @Test
    void whenBusyAResultGetsItsHeadlineAtOnceAndOtherWorkIsHeldBackUntilTheLoadFalls() {
        IntStream.range(0, 20).forEach(i -> send("c" + i, TABLE));
        workers.advance(HOUR);
        IntStream.range(0, 20).forEach(i -> send("c" + i, correction()));
        published.clear();

        for (int i = 0; i < 50; i++) {
            send("c" + i % 20, correction());
            Report newest = newest("c" + i % 20);
            assertThat(newest.model("basquin-lognormal").version())
                    .isEqualTo(logs.get(newest.campaign()).size());
            assertThat(newest.model("basquin-weibull").version()).isLessThan(newest.version());
            workers.advance(20);
            assertThat(workers.runningSlowJobs).isLessThanOrEqualTo(1);
        }

        assertThat(published).as("50 results and a second's background refits").hasSizeBetween(54, 55);
        workers.advance(10_000);
        logs.keySet().forEach(this::assertComplete);
    }

    @Test
    void whenBusyEachSlowJobIsFollowedByARestOfFourTimesItsLength() {
        IntStream.range(0, 20).forEach(i -> send("c" + i, TABLE));
        for (int i = 0; i < 100; i++) {
            send("c" + i % 20, correction());
            workers.advance(20);
        }

        List<Duration> starts = workers.slowStarts;
        assertThat(starts).hasSize(4);
        for (int i = 1; i < starts.size(); i++) {
            assertThat(starts.get(i).minus(starts.get(i - 1)))
                    .isBetween(Duration.ofMillis(500), Duration.ofMillis(550));
        }
    }

    @Test
    void whenOverloadedResultsShareRefitsThatStartTwentyTimesASecondUntilTheBacklogIsGone() {
        scheduler.setBacklog(5000);
        for (int i = 0; i < 100; i++) {
            send("c" + i % 50, List.of(LINES));
            workers.advance(10);
        }
        assertThat(published).as("21 for results and 2 in the background").hasSize(23);

        scheduler.setBacklog(4999);
        workers.advance(0);

        logs.forEach((id, log) -> assertThat(newest(id).version()).isEqualTo(log.size()));
    }

    @Test
    void campaignsThatAreCorrectedWithoutPauseLeaveSlowThreadsToAnother() {
        workers.slowJobTime = Duration.ofSeconds(2);
        List<String> restless = List.of("a", "b", "c");
        restless.forEach(id -> send(id, TABLE));
        workers.advance(1000);
        send("quiet", TABLE);

        for (int i = 0; i < 20; i++) {
            restless.forEach(id -> send(id, correction()));
            workers.advance(500);
            assertThat(workers.runningSlowJobs).isLessThanOrEqualTo(3);
        }

        assertComplete("quiet");
    }

    @Test
    void aClosedCampaignGetsNoMoreWorkAndFreesItsThreads() {
        List.of("a", "b", "c").forEach(id -> send(id, TABLE));
        workers.advance(25);
        send("a", progress());
        published.clear();

        scheduler.close(campaigns.get("a"));
        workers.advance(HOUR);

        assertThat(published).extracting(Report::campaign).containsOnly("b", "c");
        List.of("b", "c").forEach(this::assertComplete);
    }

    @Test
    void moreCampaignsThanTheCacheHoldsAllEndCompleteWithEachJobDoneOnce() {
        scheduler = scheduler(TWO_CAMPAIGNS);
        IntStream.range(0, 12).forEach(i -> send("c" + i, TABLE));
        workers.advance(HOUR);

        logs.keySet().forEach(this::assertComplete);
        assertThat(workers.slowStarts).hasSize(24);
        long evicted = logs.keySet().stream()
                .filter(id -> {
                    send(id, correction());
                    return newest(id).detailsVersion() == 0;
                })
                .count();
        assertThat(evicted).isGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void anyOrderOfEventsEndsIdleAtTheReportsOfTheLogs(long seed) {
        Random random = new Random(seed);
        scheduler = scheduler(seed % 2 == 0 ? TWO_CAMPAIGNS : Long.MAX_VALUE);
        broker = report -> {
            CompletableFuture<Void> stored = new CompletableFuture<>();
            workers.run(() -> stored.complete(null), random.nextLong(100_000_000));
            return stored;
        };
        IntStream.range(0, 6).forEach(i -> send("c" + i, TABLE));
        for (int i = 0; i < 80; i++) {
            workers.slowJobTime = Duration.ofMillis(random.nextInt(3000));
            send("c" + random.nextInt(6), random.nextInt(3) == 0 ? correction() : progress());
            workers.advance(random.nextInt(i / 20 % 2 == 0 ? 1500 : 10));
        }
        workers.advance(HOUR);

        assertThat(workers.idle()).isTrue();
        logs.keySet().forEach(this::assertComplete);
    }

    private RefitScheduler scheduler(long cacheBytes) {
        return new RefitScheduler(
                workers,
                report -> {
                    published.add(report);
                    return broker.apply(report);
                },
                (model, time) -> {},
                cacheBytes);
    }

    private void send(String id, List<LogRecord> batch) {
        ScheduledCampaign campaign = campaigns.computeIfAbsent(id, ScheduledCampaign::new);
        List<LogRecord> log = logs.computeIfAbsent(id, key -> new ArrayList<>());
        for (LogRecord record : batch) {
            scheduler.apply(campaign, record, log.size());
            log.add(record);
        }
        scheduler.schedule(List.of(campaign));
        workers.advance(0);
    }

    private List<LogRecord> progress() {
        return List.of(result("R 300 " + (1000 + ++cycles) + " running"));
    }

    private List<LogRecord> correction() {
        return List.of(result("X 300 " + (100_000 + ++cycles) + " failure"));
    }

    private Report newest(String id) {
        return published.stream()
                .filter(report -> report.campaign().equals(id))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** Leaves out the lines: they start from the last fit, which can show in their ninth digit. */
    private void assertComplete(String id) {
        Report expected = Analysis.of(Campaign.fold(id, logs.get(id)));
        assertThat(newest(id))
                .returns(true, Report::complete)
                .returns(expected.version(), Report::version)
                .returns(expected.specimens(), Report::specimens)
                .returns(expected.classical(), Report::classical)
                .returns(expected.convergence(), Report::convergence);
    }
}
