package io.snstream.statistics.formula;

import io.snstream.statistics.numeric.StandardNormal;
import java.util.Arrays;
import java.util.List;

/** An expression in a model's parameters and a specimen's columns. Immutable. */
public final class Term {
    static final Term ZERO = constant(0);
    static final Term ONE = constant(1);

    private static final double TINY = 1e-30;

    private final Operation operation;
    private final List<Term> operands;

    /** A constant's value, or the index of a parameter, a known or a column. */
    private final double number;

    private Term(Operation operation, List<Term> operands, double number) {
        this.operation = operation;
        this.operands = operands;
        this.number = number;
    }

    public static Term constant(double value) {
        return new Term(Operation.CONSTANT, List.of(), value);
    }

    public static Term parameter(int index) {
        return new Term(Operation.PARAMETER, List.of(), index);
    }

    /** A constant whose value comes with the {@link Rows}. */
    public static Term known(int index) {
        return new Term(Operation.KNOWN, List.of(), index);
    }

    public static Term column(int index) {
        return new Term(Operation.COLUMN, List.of(), index);
    }

    public Term plus(Term other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        }
        return apply(Operation.ADD, this, other);
    }

    public Term plus(double other) {
        return plus(constant(other));
    }

    public Term minus(Term other) {
        return plus(other.negated());
    }

    public Term negated() {
        return times(-1);
    }

    public Term times(Term other) {
        if (is(0) || other.is(0)) {
            return ZERO;
        }

        if (is(1) || other.is(1)) {
            return is(1) ? other : this;
        }
        return apply(Operation.MULTIPLY, this, other);
    }

    public Term times(double other) {
        return times(constant(other));
    }

    public Term over(Term other) {
        return times(other.reciprocal());
    }

    public Term exp() {
        return apply(Operation.EXP, this);
    }

    public Term log() {
        return apply(Operation.LOG, this);
    }

    /** ln(1 + this). */
    public Term logOnePlus() {
        return apply(Operation.LOG_ONE_PLUS, this);
    }

    /** The logarithm, which below a tiny number goes on along its tangent. A search can then still tell which way is up. */
    public Term extendedLog() {
        return max(TINY).log().minus(negated().plus(TINY).max(0).times(1 / TINY));
    }

    /** The greater of the two. Where they are equal, its derivative is that of this one. */
    public Term max(Term other) {
        return apply(Operation.MAX, this, other);
    }

    public Term max(double other) {
        return max(constant(other));
    }

    /** By a parameter or a column. */
    public Term derivative(Term variable) {
        return new Derivative(variable).of(this);
    }

    /** Whether a parameter or a column occurs in it. */
    public boolean dependsOn(Term variable) {
        Node.Listing listing = new Node.Listing();
        int position = listing.add(this);
        return listing.add(variable) <= position;
    }

    Term step() {
        return apply(Operation.STEP, this);
    }

    /** ln(exp this + exp other). */
    public Term logSum(Term other) {
        return apply(Operation.LOG_SUM, this, other);
    }

    /** ln Φ(this). */
    public Term logPhi() {
        return apply(Operation.LOG_PHI, this);
    }

    /** ln φ(this). */
    public Term logNormalDensity() {
        return times(this).times(-0.5).plus(-StandardNormal.LOG_SQRT_TWO_PI);
    }

    Term reciprocal() {
        return apply(Operation.RECIPROCAL, this);
    }

    Term logistic() {
        return apply(Operation.LOGISTIC, this);
    }

    Term phiRatio() {
        return apply(Operation.PHI_RATIO, this);
    }

    Operation operation() {
        return operation;
    }

    List<Term> operands() {
        return operands;
    }

    double number() {
        return number;
    }

    boolean is(double value) {
        return operation == Operation.CONSTANT && number == value;
    }

    private static Term apply(Operation operation, Term... operands) {
        return Arrays.stream(operands).allMatch(operand -> operand.operation == Operation.CONSTANT)
                ? constant(operation.apply(operands[0].number, operands[operands.length - 1].number))
                : new Term(operation, List.of(operands), 0);
    }
}
