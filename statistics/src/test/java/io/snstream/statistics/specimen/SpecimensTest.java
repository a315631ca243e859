package io.snstream.statistics.specimen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snstream.statistics.TestData;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecimensTest {
    @Test
    void loadJitterMakesNoNewLevels() {
        assertThat(TestData.specimens("load-jitter").levels().size()).isEqualTo(4);
        assertThat(TestData.specimens("load-jitter")
                        .withLevelTolerance(0)
                        .levels()
                        .size())
                .isGreaterThan(4);
    }

    @Test
    void aLevelIsMeasuredFromItsLowestStress() {
        assertThat(Specimens.of(Specimen.failure(200, 1), Specimen.runout(201, 1), Specimen.failure(202, 1))
                        .levels()
                        .size())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void aStressThatIsNoPositiveNumberIsRefused(double stress) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Specimen.failure(stress, 1))
                .withMessageContaining("stress");
    }

    @Test
    void aSpecimenThatIsNotThereCannotBeTakenOut() {
        assertThatThrownBy(() -> Specimens.of(Specimen.failure(1, 2)).without(Specimen.runout(1, 2)))
                .isInstanceOf(NoSuchElementException.class);
    }
}
