package io.snstream.statistics.shape;

import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.search.Parameter;

/**
 * Turns a smallest-extreme-value scatter into a three-parameter Weibull one: the score g becomes ln(1 + ξ·g)/ξ, where ξ
 * is one over the Weibull shape. At ξ = 0 nothing changes, so the simpler model lies on an edge.
 *
 * @param index of ξ among the parameters
 */
record ThreeParameter(int index) {
    /** As near to 0 as ξ can go before rounding spoils the derivatives. */
    static final double GUMBEL = 1e-5;

    static final String NO_MAXIMUM =
            "The three-parameter Weibull likelihood has no maximum here: it grows without bound as the shape falls to 1."
                    + " Use a model with a two-parameter scatter, or test more specimens.";

    private static final double MAX_XI = 0.8;

    /** Below its threshold no specimen fails. The score goes on falling there, so that a search can find its way back. */
    private static final double MARGIN = 1e-9;

    Term score(Term g) {
        Term above = xi().times(g);
        return above.max(MARGIN - 1)
                .logOnePlus()
                .minus(above.negated().plus(MARGIN - 1).max(0).times(1 / MARGIN))
                .over(xi());
    }

    /** The Weibull scale, from that of g. The threshold lies this far below g's location. */
    Term scale(Term sigma) {
        return sigma.over(xi());
    }

    /** Above 0 unless the scatter is Gumbel's, whose Weibull parameters are infinite. */
    Term offGumbel() {
        return xi().plus(-GUMBEL);
    }

    Parameter parameter(String name) {
        return Parameter.of(name, 0.2, GUMBEL, MAX_XI).withLowerEdge();
    }

    ReportedParameter shape(String name) {
        return ReportedParameter.of(name, xi(), xi -> xi < MAX_XI ? 1 / Math.max(xi, 0) : 0)
                .openWith(offGumbel());
    }

    boolean unbounded(double[] theta) {
        return theta[index] >= MAX_XI;
    }

    private Term xi() {
        return Term.parameter(index);
    }
}
