package io.snstream.benchmarks.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.statistics.model.FitOutcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DuplexSearchTest {

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void theFitIsAtLeastAsLikelyAsTheTruth(double knownOrigins) {
        assertThat(DuplexSearch.twoBranches(knownOrigins, 30, 2))
                .filteredOn(trial -> trial.outcome() instanceof FitOutcome.Fitted)
                .hasSizeGreaterThan(25)
                .allMatch(DuplexSearch.Trial::reachesTruth);
    }

    @ParameterizedTest
    @EnumSource
    void oneBranchIsSeldomCalledDuplex(DuplexSearch.Shape shape) {
        assertThat(DuplexSearch.fooled(shape, 50, 2)).isLessThanOrEqualTo(0.02);
    }
}
