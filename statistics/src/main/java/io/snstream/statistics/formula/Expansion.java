package io.snstream.statistics.formula;

/** A function's value, gradient and Hessian at one point. Immutable. */
public final class Expansion {
    private final int size;

    private final double[] terms;

    private Expansion(int size, double[] terms) {
        this.size = size;
        this.terms = terms;
    }

    /** From the value, the gradient, and the Hessian's lower triangle row by row. It keeps the array. */
    public static Expansion of(int size, double[] terms) {
        return new Expansion(size, terms);
    }

    /** How many terms there are for so many parameters. */
    public static int length(int size) {
        return 1 + size + size * (size + 1) / 2;
    }

    public static Expansion constant(int size, double value) {
        double[] terms = new double[length(size)];
        terms[0] = value;
        return new Expansion(size, terms);
    }

    /** Of one parameter itself. */
    public static Expansion coordinate(double[] theta, int index) {
        Expansion expansion = constant(theta.length, theta[index]);
        expansion.terms[1 + index] = 1;
        return expansion;
    }

    /** Of at least one function. */
    public static Expansion weightedSum(double[] weights, Expansion[] functions) {
        int size = functions[0].size;
        double[] sum = new double[length(size)];
        for (int k = 0; k < functions.length; k++) {
            double[] terms = functions[k].terms;
            for (int i = 0; i < sum.length; i++) {
                sum[i] += terms[i] * weights[k];
            }
        }
        return new Expansion(size, sum);
    }

    public double value() {
        return terms[0];
    }

    public double gradient(int i) {
        return terms[1 + i];
    }

    /** For j ≤ i. */
    public double hessian(int i, int j) {
        return terms[1 + size + i * (i + 1) / 2 + j];
    }

    public boolean isFinite() {
        double sum = 0;
        for (double term : terms) {
            sum += term;
        }
        return Double.isFinite(sum);
    }

    public Expansion plus(Expansion other) {
        double[] sum = new double[terms.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = terms[i] + other.terms[i];
        }
        return new Expansion(size, sum);
    }

    public Expansion times(double factor) {
        double[] product = new double[terms.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = terms[i] * factor;
        }
        return new Expansion(size, product);
    }

    /** Of {@code shift} plus the logarithm of this function. */
    public Expansion log(double shift) {
        double[] log = new double[terms.length];
        for (int i = 1; i < log.length; i++) {
            log[i] = terms[i] / terms[0];
        }
        int next = 1 + size;
        for (int i = 1; i <= size; i++) {
            for (int j = 1; j <= i; j++) {
                log[next++] -= log[i] * log[j];
            }
        }
        log[0] = shift + Math.log(terms[0]);
        return new Expansion(size, log);
    }
}
