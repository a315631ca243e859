package io.snstream.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Reading;
import io.snstream.ingest.rig.RigLog;
import io.snstream.ingest.rig.RigResult;
import io.snstream.schemas.event.Outcome;
import io.snstream.schemas.event.Result;
import java.nio.charset.Charset;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RigLogsTest {

    private static String read(int cycles, IntToDoubleFunction peak, String... options) {
        return Readings.brief(Readings.read(Readings.trends(cycles, peak), options));
    }

    @Test
    void aCollapseIsAnInferredFailureAtItsCycleHoweverLongTheRigRanOn() {
        Reading reading = Readings.read(
                Readings.trends(300_000, i -> i == 1 ? 0.7 : i < 140_123 ? 4 : 0.01),
                "area=20",
                "filename=A7.steps.trends.csv");

        assertThat(Readings.results(reading))
                .extracting(
                        Result::specimen,
                        Result::stress,
                        Result::cycles,
                        Result::outcome,
                        Result::inferred,
                        Result::rRatio,
                        Result::unit)
                .containsExactly(tuple("A7", 200.0, 140_123.0, Outcome.FAILURE, true, 0.1, "MPa"));
    }

    @Test
    void aLogThatEndsUnderLoadNeedsItsOutcomeOrTheRunoutCount() {
        assertThatThrownBy(() -> read(100, i -> 4, "runoutAt=101")).hasMessageContaining("pass --outcome");
        assertThat(read(100, i -> 4, "runoutAt=100")).isEqualTo("4 100 runout");
        assertThat(Readings.results(Readings.read(Readings.trends(100, i -> 4), "outcome=failure"))
                        .get(0)
                        .inferred())
                .isFalse();
    }

    @Test
    void unloadingAtTheRunoutCountIsNoFailure() {
        assertThat(read(10_001, i -> i > 10_000 ? 0 : 4, "runoutAt=1e4")).isEqualTo("4 10001 runout");
        assertThatThrownBy(() -> read(10_001, i -> i > 10_000 ? 0 : 4)).hasMessageContaining("round count");
    }

    @Test
    void aPauseAndADriftAreWarnedOf() {
        Reading reading =
                Readings.read(Readings.trends(100, i -> i >= 40 && i < 50 ? 0 : 4 + i / 100.0), "outcome=runout");

        assertThat(String.join(" ", reading.account().warnings())).contains("drifted by 18%", "10 cycles in which");
    }

    @Test
    void aCountThatFallsIsRefused() {
        assertThatThrownBy(() -> Readings.read(Readings.trends(9, i -> 4) + "1,4,0.4\n", "outcome=failure"))
                .hasMessageContaining("line 11: the count falls");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM"})
    void aLogMayArriveCutAnywhere(String charset) {
        byte[] file = Readings.trends(50, i -> i < 47 ? 4.25 : 0).getBytes(Charset.forName(charset));
        RigLog log = RigLog.recognised(file, Options.NONE).orElseThrow();
        for (byte next : file) {
            log.feed(new byte[] {next}, 1);
            new RigResult(log, Options.NONE)
                    .soFar("c")
                    .ifPresent(
                            reading -> assertThat(Readings.brief(reading)).matches("4.25 (\\d+ running|47 failure)"));
        }

        assertThat(Readings.brief(new RigResult(log, Options.NONE).soFar("c").orElseThrow()))
                .isEqualTo("4.25 47 failure");
    }

    @Test
    void aLogThatASpreadsheetHasGivenATitleAndAnEmptyColumnIsStillRead() {
        String log =
                "sep=,\nA title\n" + Readings.trends(20, i -> i < 20 ? 4 : 0).replaceAll("(?m)^", ",");

        assertThat(Readings.brief(Readings.read(log))).isEqualTo("4 20 failure");
    }
}
