package io.snstream.statistics.search;

import org.jspecify.annotations.Nullable;

/** Solves small positive definite systems. Hipparchus's class throws where this one is asked most: on the others. */
final class Cholesky {
    private Cholesky() {}

    /** The x of (matrix + damping·I)·x = right, or null unless that matrix is positive definite. Reads the lower half. */
    static double @Nullable [] solve(double[][] matrix, double damping, double[] right) {
        int size = right.length;
        double[] factor = new double[size * size];
        double[] x = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = right[i];
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j] + (i == j ? damping : 0);
                for (int k = 0; k < j; k++) {
                    rest -= factor[i * size + k] * factor[j * size + k];
                }
                if (i == j && !(rest > 0)) {
                    return null;
                }
                // The diagonal holds reciprocals.
                factor[i * size + j] = i == j ? 1 / Math.sqrt(rest) : rest * factor[j * size + j];
                x[i] = i == j ? x[i] * factor[i * size + i] : x[i] - factor[i * size + j] * x[j];
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            x[i] *= factor[i * size + i];
            for (int j = 0; j < i; j++) {
                x[j] -= factor[i * size + j] * x[i];
            }
        }
        return x;
    }
}
