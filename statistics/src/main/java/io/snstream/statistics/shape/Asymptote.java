package io.snstream.statistics.shape;

import io.snstream.statistics.formula.Term;
import io.snstream.statistics.search.Parameter;

/**
 * How a curve approaches a floor: h = h₁·(s + (1 − s)·Q^G), where h₁ is its strength at the longest failure, s·h₁ the
 * floor, and G runs from 0 there to 1 at the point that lies {@code rise} decades higher.
 *
 * @param nearness −ln(1 − s), which is 0 where the floor is
 */
record Asymptote(Term nearness, Term rise) {
    /** Nearer than this, a curve could turn upright at the shortest life alone, where its density has no bound. */
    private static final double NEAREST = 25;

    static Parameter parameter(String name) {
        return Parameter.of(name, 1, 0, NEAREST).withLowerEdge();
    }

    /** The floor as a share of h₁. */
    Term floor() {
        return nearness.negated().exp().negated().plus(1);
    }

    /** The natural logarithm of Q. */
    Term growth() {
        return Shape.power(rise).minus(floor()).log().plus(nearness);
    }

    /** The base-10 logarithm of h/h₁. */
    Term at(Term share) {
        return Shape.log10(
                floor().plus(StrengthShape.boundedExp(share.times(growth()).minus(nearness))));
    }
}
