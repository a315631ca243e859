package io.snstream.statistics.search;

/**
 * The room that one parameter has. A bound is either an edge, where the model is still a proper one (a scatter at its
 * floor), or a search limit, which only keeps a search from running away.
 *
 * @param scale a change that alters the model markedly. Steps are measured in it.
 */
public record Parameter(
        String name, double scale, double lower, double upper, boolean lowerIsEdge, boolean upperIsEdge) {

    /** Between two search limits. */
    public static Parameter of(String name, double scale, double lower, double upper) {
        return new Parameter(name, scale, lower, upper, false, false);
    }

    public Parameter withLowerEdge() {
        return new Parameter(name, scale, lower, upper, true, upperIsEdge);
    }

    public Parameter withUpperEdge() {
        return new Parameter(name, scale, lower, upper, lowerIsEdge, true);
    }

    public boolean atEdge(double value) {
        return (lowerIsEdge && value <= lower) || (upperIsEdge && value >= upper);
    }

    public boolean atSearchLimit(double value) {
        return (value <= lower || value >= upper) && !atEdge(value);
    }

    /** Whether a move from this value in this direction leaves the bounds at once. */
    boolean blocks(double value, double direction) {
        return direction < 0 ? value <= lower : direction > 0 && value >= upper;
    }

    double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }
}
