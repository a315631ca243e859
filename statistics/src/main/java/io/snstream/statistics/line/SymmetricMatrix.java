package io.snstream.statistics.line;

/**
 * A symmetric 3 × 3 matrix over the coordinates a, b and t (for tau). One curve takes thousands of solves, and cofactors
 * do each in a few dozen products.
 */
record SymmetricMatrix(double aa, double ab, double at, double bb, double bt, double tt) {
    /** xᵀ·M·y. */
    double form(Vector x, Vector y) {
        return x.a() * (aa * y.a() + ab * y.b() + at * y.tau())
                + x.b() * (ab * y.a() + bb * y.b() + bt * y.tau())
                + x.tau() * (at * y.a() + bt * y.b() + tt * y.tau());
    }

    Vector times(Vector v) {
        return new Vector(
                aa * v.a() + ab * v.b() + at * v.tau(),
                ab * v.a() + bb * v.b() + bt * v.tau(),
                at * v.a() + bt * v.b() + tt * v.tau());
    }

    double determinant() {
        return aa * (bb * tt - bt * bt) + ab * (at * bt - ab * tt) + at * (ab * bt - at * bb);
    }

    /** The inverse times the determinant. */
    SymmetricMatrix cofactors() {
        return new SymmetricMatrix(
                bb * tt - bt * bt,
                at * bt - ab * tt,
                ab * bt - at * bb,
                aa * tt - at * at,
                ab * at - aa * bt,
                aa * bb - ab * ab);
    }
}
