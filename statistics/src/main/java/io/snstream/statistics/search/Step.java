package io.snstream.statistics.search;

import java.util.Arrays;
import java.util.List;

/** A proposed step, which stops short at the first bound that it meets. */
final class Step {
    private final List<Parameter> parameters;
    private final double[] from;
    private final double[] change;
    private final double[] to;
    private final double length;
    private final double share;
    private final double slope;
    private final double curvature;

    /** The likelihood's model rises by t·slope − t²·curvature/2 over the share t of {@code change}. */
    Step(List<Parameter> parameters, double[] from, double[] change, double slope, double curvature) {
        this.parameters = parameters;
        this.from = from;
        this.change = change;
        this.slope = slope;
        this.curvature = curvature;
        double[] room = new double[from.length];
        double least = 1;
        double squares = 0;
        for (int i = 0; i < from.length; i++) {
            Parameter parameter = parameters.get(i);
            room[i] = change[i] == 0
                    ? Double.POSITIVE_INFINITY
                    : (bound(parameter, change[i]) - from[i]) / (change[i] * parameter.scale());
            least = Math.min(least, room[i]);
            squares += change[i] * change[i];
        }
        share = least;
        length = Math.sqrt(squares);
        to = new double[from.length];
        for (int i = 0; i < from.length; i++) {
            Parameter parameter = parameters.get(i);
            to[i] = room[i] <= share
                    ? bound(parameter, change[i])
                    : parameter.clamp(from[i] + share * change[i] * parameter.scale());
        }
    }

    double[] to() {
        return to;
    }

    /** As far as it goes. */
    double length() {
        return share * length;
    }

    double wholeLength() {
        return length;
    }

    Step times(double multiple) {
        double[] longer = new double[change.length];
        Arrays.setAll(longer, i -> multiple * change[i]);
        return new Step(parameters, from, longer, multiple * slope, multiple * multiple * curvature);
    }

    /** What it should gain as far as it goes. */
    double gain() {
        return share * slope - share * share * curvature / 2;
    }

    /** What it should gain if no bound were in its way. */
    double wholeGain() {
        return slope - curvature / 2;
    }

    /** The multiple of the whole step that should lose this much likelihood, or gain it if negative. May be infinite. */
    double multipleToLose(double loss) {
        double fall = -Math.signum(loss) * slope;
        double root = Math.sqrt(slope * slope + 2 * curvature * loss);
        double mean = Double.isNaN(root) ? fall : (fall + root) / 2;
        return mean > 0 ? Math.abs(loss) / mean : Double.POSITIVE_INFINITY;
    }

    private static double bound(Parameter parameter, double direction) {
        return direction < 0 ? parameter.lower() : parameter.upper();
    }
}
