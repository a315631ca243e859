package io.snstream.statistics.line;

/** A 3 × 3 matrix by rows. One curve takes thousands of solves, and cofactors do each in a few dozen products. */
record Matrix(Vector a, Vector b, Vector tau) {
    Vector times(Vector vector) {
        return new Vector(a.dot(vector), b.dot(vector), tau.dot(vector));
    }

    double determinant() {
        return a.dot(b.cross(tau));
    }

    /** For a symmetric matrix this is the inverse times the determinant. */
    Matrix cofactors() {
        return new Matrix(b.cross(tau), tau.cross(a), a.cross(b));
    }
}
