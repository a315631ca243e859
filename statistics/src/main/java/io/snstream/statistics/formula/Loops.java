package io.snstream.statistics.formula;

/** One operation over a block of rows. Sums and products, which are most of them, have loops of their own. */
final class Loops {
    private Loops() {}

    static void apply(Operation operation, double[] a, double[] b, double[] into, int count) {
        if (operation == Operation.MULTIPLY) {
            for (int i = 0; i < count; i++) {
                into[i] = a[i] * b[i];
            }
        } else {
            for (int i = 0; i < count; i++) {
                // Specimens are sorted by stress, so what depends on stress alone repeats.
                into[i] = i > 0 && a[i] == a[i - 1] && b[i] == b[i - 1] ? into[i - 1] : operation.apply(a[i], b[i]);
            }
        }
    }

    static void apply(Operation operation, double[] a, double b, double[] into, int count) {
        if (operation == Operation.MULTIPLY) {
            for (int i = 0; i < count; i++) {
                into[i] = a[i] * b;
            }
        } else if (operation == Operation.ADD) {
            for (int i = 0; i < count; i++) {
                into[i] = a[i] + b;
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = operation.apply(a[i], b);
            }
        }
    }

    static void sumOfProducts(double[] a, double b, double[] c, double d, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = a[i] * b + c[i] * d;
        }
    }

    static void sumOfProducts(double[] a, double[] b, double[] c, double d, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = a[i] * b[i] + c[i] * d;
        }
    }

    static void sumOfProducts(double[] a, double[] b, double[] c, double[] d, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = a[i] * b[i] + c[i] * d[i];
        }
    }

    static double sum(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }
}
