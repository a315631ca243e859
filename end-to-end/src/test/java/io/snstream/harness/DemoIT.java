package io.snstream.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snstream.schemas.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class DemoIT {
    @Test
    void theDemoStreamsRonoldsTableAndSimulatedRigsThroughKafka() {
        try (Standalone demo = Standalone.start("demo")) {
            demo.http().report("simulated-weld", report -> report.counts().running() > 0);
            String shear = demo.http()
                    .report(
                            "shear-dry",
                            report -> report.complete() && report.counts().failures() == 11);
            demo.http().report("simulated-weld", report -> report.counts().runouts() > 0);
            Contracts.valid(
                    "report",
                    demo.http()
                            .report(
                                    "simulated-duplex",
                                    report -> report.convergence().stream()
                                            .anyMatch(point -> point.transition() != null)));

            assertThat(Contracts.json(shear).at("/classical/e739/slope").asDouble())
                    .isCloseTo(-7.648, within(5e-4));
            assertThat(demo.broker().records(Topics.RIG_RESULTS))
                    .isNotEmpty()
                    .allSatisfy(record -> Contracts.valid("rig-event", new String(record.value(), UTF_8)));
            assertThat(demo.process().output()).contains(demo.http().url());
        }
    }
}
