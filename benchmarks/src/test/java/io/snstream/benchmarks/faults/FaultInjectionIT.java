package io.snstream.benchmarks.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.snstream.harness.Child;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import picocli.CommandLine;

/** A short run of the faults, with two instances of each service. */
@Timeout(600)
class FaultInjectionIT {
    @Test
    void nothingIsLostToAPauseAKillAndGarbage() {
        assumeTrue(Child.isInstalled("sh"), "the faults are sent with a POSIX shell");

        assertThat(new CommandLine(new FaultInjection())
                        .execute("--faults=3", "--only=pause report,kill ingest,garbage"))
                .isZero();
    }
}
