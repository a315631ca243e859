package io.snstream.statistics.line;

/** A vector over a line's three coordinates: level a, tilt b and precision tau. See {@link LineLikelihood}. */
record Vector(double a, double b, double tau) {
    static final Vector ZERO = new Vector(0, 0, 0);

    /** This plus {@code factor} times {@code other}. */
    Vector plus(double factor, Vector other) {
        return new Vector(a + factor * other.a, b + factor * other.b, tau + factor * other.tau);
    }

    Vector times(double factor) {
        return new Vector(factor * a, factor * b, factor * tau);
    }

    double dot(Vector other) {
        return a * other.a + b * other.b + tau * other.tau;
    }

    Vector cross(Vector other) {
        return new Vector(b * other.tau - tau * other.b, tau * other.a - a * other.tau, a * other.b - b * other.a);
    }
}
