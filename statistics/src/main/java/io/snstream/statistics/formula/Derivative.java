package io.snstream.statistics.formula;

import java.util.IdentityHashMap;

/** Differentiates terms by one parameter or column. What several terms share is differentiated once. */
final class Derivative {
    private final Term variable;
    private final IdentityHashMap<Term, Term> known = new IdentityHashMap<>();

    Derivative(Term variable) {
        this.variable = variable;
    }

    Term of(Term term) {
        Term derivative = known.get(term);
        if (derivative == null) {
            derivative = term.operands().isEmpty() ? ofLeaf(term) : byChainRule(term);
            known.put(term, derivative);
        }
        return derivative;
    }

    private Term ofLeaf(Term leaf) {
        return leaf.operation() == variable.operation() && leaf.number() == variable.number() ? Term.ONE : Term.ZERO;
    }

    private Term byChainRule(Term term) {
        Term a = term.operands().get(0);
        Term b = term.operands().get(term.operands().size() - 1);
        return switch (term.operation()) {
            case ADD -> of(a).plus(of(b));
            case MULTIPLY -> of(a).times(b).plus(a.times(of(b)));
            case LOG_SUM ->
                a.minus(b).logistic().times(of(a)).plus(b.minus(a).logistic().times(of(b)));
            case MAX ->
                a.minus(b)
                        .step()
                        .times(of(a))
                        .plus(a.minus(b).step().negated().plus(1).times(of(b)));
            case STEP -> Term.ZERO;
            case LOG_ONE_PLUS -> a.plus(1).reciprocal().times(of(a));
            case RECIPROCAL -> term.times(term).negated().times(of(a));
            case EXP -> term.times(of(a));
            case LOG -> a.reciprocal().times(of(a));
            case LOGISTIC -> term.times(a.negated().logistic()).times(of(a));
            case LOG_PHI -> a.phiRatio().times(of(a));
            case PHI_RATIO -> term.times(a.plus(term)).negated().times(of(a));
            default -> throw new IllegalStateException(term.operation() + " has no operands");
        };
    }
}
