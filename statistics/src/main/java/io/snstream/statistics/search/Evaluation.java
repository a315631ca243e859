package io.snstream.statistics.search;

import io.snstream.statistics.formula.Expansion;

/** Parameter values, with the log-likelihood's expansion there. Nobody changes the array. */
public final class Evaluation {
    private final double[] theta;
    private final Expansion likelihood;

    Evaluation(double[] theta, Expansion likelihood) {
        this.theta = theta;
        this.likelihood = likelihood;
    }

    public double[] theta() {
        return theta;
    }

    /** The log-likelihood. */
    public double value() {
        return likelihood.value();
    }

    Expansion likelihood() {
        return likelihood;
    }
}
