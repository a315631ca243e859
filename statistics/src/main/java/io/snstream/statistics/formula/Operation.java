package io.snstream.statistics.formula;

import io.snstream.statistics.numeric.Logarithms;
import io.snstream.statistics.numeric.StandardNormal;

/** What a {@link Term} does with its operands. Each is a quantity that stays accurate far into the tails. */
enum Operation {
    CONSTANT,
    PARAMETER,
    /** A number that is given with the rows, and is the same for all of them. */
    KNOWN,
    COLUMN,
    ADD,
    MULTIPLY,
    /** ln(exp a + exp b). */
    LOG_SUM,
    MAX,
    /** 1 from a = 0 up, and 0 below. */
    STEP,
    RECIPROCAL,
    EXP,
    LOG,
    LOG_ONE_PLUS,
    /** 1/(1 + exp(−a)). */
    LOGISTIC,
    /** ln Φ(a). */
    LOG_PHI,
    /** φ(a)/Φ(a). */
    PHI_RATIO;

    /** Beyond this score, φ and 1 − Φ underflow. Most specimens are that far from a sharp threshold. */
    private static final double CERTAIN = 39;

    /** Operations of one operand ignore {@code b}. */
    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case MULTIPLY -> a * b;
            case LOG_SUM -> logSum(a, b);
            case MAX -> Math.max(a, b);
            case STEP -> a >= 0 ? 1 : 0;
            case LOG_ONE_PLUS -> Logarithms.onePlus(a);
            case RECIPROCAL -> 1 / a;
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case LOGISTIC -> 1 / (1 + Math.exp(-a));
            case LOG_PHI -> a > CERTAIN ? 0 : StandardNormal.logSurvival(-a);
            case PHI_RATIO -> a > CERTAIN ? 0 : StandardNormal.hazard(-a);
            default -> throw new IllegalStateException(this + " has no operands");
        };
    }

    private static double logSum(double a, double b) {
        return Math.max(a, b) + Logarithms.onePlus(Math.exp(-Math.abs(a - b)));
    }
}
