package io.snstream.statistics.curve;

import static io.snstream.statistics.TestData.assertClose;
import static io.snstream.statistics.curve.Observation.X;
import static io.snstream.statistics.curve.Observation.Y;
import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.Scatter;
import org.junit.jupiter.api.Test;

class ClosedFormTest {
    /** The standard normal score that 2.5% exceed. */
    private static final double SCORE = 1.959963984540054;

    private static final double[] THETA = {5, -4, 0.25};
    private static final Term MEAN = Term.parameter(0).plus(Term.parameter(1).times(X));

    @Test
    void aScoreThatIsLinearInLogLifeIsSolvedForIt() {
        ClosedForm line = ClosedForm.ofScore(Y.minus(MEAN).over(Term.parameter(2)), Scatter.LOGNORMAL);

        assertClose(line.logLife(THETA, 0.1, 0.025, 0), 4.6 + 0.25 * SCORE, 1e-14);
        assertThat(line.logLife(THETA, -30, 0.025, 0)).isInfinite();
    }

    @Test
    void anyOtherScoreIsSearched() {
        ClosedForm curve = ClosedForm.ofScore(Y.exp().minus(MEAN).over(Term.parameter(2)), Scatter.LOGNORMAL);

        assertClose(curve.logLife(THETA, 0.1, 0.025, 0), Math.log(4.6 + 0.25 * SCORE), 1e-10);
    }
}
