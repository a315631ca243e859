package io.snstream.benchmarks.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.benchmarks.simulated.Campaigns;
import io.snstream.statistics.model.Scatter;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnoughDataTest {

    @Test
    void campaignsThatFollowTheAdviceStopWhenForeseenWithACurveThatHolds() {
        List<EnoughData.Stop> stops =
                EnoughData.stops(new SequentialCampaign.Case(Scatter.LOGNORMAL, 0.25, 0.3, true), 600);

        assertThat(Campaigns.share(stops, EnoughData.Stop::foreseen)).isGreaterThan(0.9);
        assertThat(Campaigns.share(
                        stops, stop -> !stop.holds().isEmpty() && stop.holds().get(0)))
                .isBetween(0.925, 0.98);
    }
}
