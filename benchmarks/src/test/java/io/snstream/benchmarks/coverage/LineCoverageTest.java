package io.snstream.benchmarks.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.statistics.model.Scatter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LineCoverageTest {
    /** With 3,000 campaigns the standard error is 0.4%. A plain likelihood-ratio bound holds in under 90% here. */
    @ParameterizedTest
    @EnumSource
    void theBoundHoldsInSmallCampaignsWithRunouts(Scatter scatter) {
        assertThat(LineCoverage.cell(scatter, 12, 0.3, 3000).held())
                .hasSize(3)
                .allSatisfy(share -> assertThat(share).isBetween(0.935, 0.97));
    }
}
