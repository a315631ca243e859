package io.snstream.statistics.classical;

import static io.snstream.statistics.TestData.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.snstream.statistics.TestData;
import io.snstream.statistics.specimen.Specimen;
import org.junit.jupiter.api.Test;

class E739Test {
    private final E739 ronold =
            E739.of(TestData.specimens("interlaminar-shear")).orElseThrow();

    @Test
    void ronoldsExampleComesOutAsPrinted() {
        assertThat(ronold.intercept(0.95).value()).isCloseTo(9.755, within(5e-4));
        assertThat(ronold.slope(0.95).value()).isCloseTo(-7.648, within(5e-4));
        assertThat(ronold.standardDeviation(0.95).value()).isCloseTo(0.473, within(5e-4));
    }

    /** Expected values from R 4.2: lm, confint, predict, qf and anova against one mean a level. */
    @Test
    void intervalsBandAndLackOfFitAgreeWithR() {
        assertClose(ronold.intercept(0.95).lower(), 8.283096254, 1e-8);
        assertClose(ronold.slope(0.95).upper(), -5.46054188, 1e-8);
        assertClose(ronold.standardDeviation(0.95).upper(), 0.8627790383, 1e-8);
        assertClose(ronold.rSquared(), 0.874245736, 1e-8);
        assertClose(ronold.band(3, 0.95).lower(), 282420.4484, 1e-8);
        assertClose(ronold.lackOfFit().orElseThrow().f(), 0.4634570094, 1e-8);
        assertClose(ronold.lackOfFit().orElseThrow().pValue(), 0.7619356169, 1e-8);
    }

    @Test
    void runoutsAreLeftOut() {
        E739 withRunout = E739.of(TestData.specimens("interlaminar-shear").with(Specimen.runout(2.6, 1e8)))
                .orElseThrow();

        assertThat(withRunout.slope(0.95)).isEqualTo(ronold.slope(0.95));
    }

    @Test
    void twoFailuresAreRefusedWithTheReason() {
        assertThatThrownBy(() -> E739.of(TestData.specimens("two-failures")).orElseThrow())
                .hasMessageContaining("three failures");
    }
}
