package io.snstream.statistics.shape;

import static io.snstream.statistics.curve.Observation.X;

import io.snstream.statistics.catalog.CurveDescription;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.search.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;

/** Two Basquin lines that meet at a knee, which lies between the second and the second-last failing level. */
public final class Bilinear implements Shape {
    private static final Term KNEE_LIFE = Term.parameter(1);
    private static final Term ABOVE = Term.parameter(2);
    private static final Term BELOW = Term.parameter(3);
    private static final int KNEE = 4;

    /**
     * The corner is rounded over this many decades of stress, less than any rig resolves. A sharp one would put a
     * crease in the likelihood at every tested stress, on which Newton's method cannot converge.
     */
    private static final double ROUNDING = 3e-4;

    private static final int MAX_GAPS = 12;

    @Override
    public CurveDescription description() {
        return new CurveDescription(
                "bilinear",
                "Two lines with a knee",
                "log10 N = log10 kneeCycles + slope·log10(S/kneeStress) + sigma·e, with slopeAbove or slopeBelow",
                ModelFamily.SCATTER_IN_LIFE,
                false,
                "Basquin, on each side of the knee");
    }

    @Override
    public int size() {
        return 5;
    }

    @Override
    public int levels() {
        return 4;
    }

    @Override
    public Term residual() {
        Term beyond = X.minus(Term.parameter(KNEE));
        Term above = beyond.times(1 / ROUNDING).logSum(Term.constant(0)).times(ROUNDING);
        return Observation.Y
                .minus(KNEE_LIFE)
                .minus(BELOW.times(beyond))
                .minus(ABOVE.minus(BELOW).times(above));
    }

    @Override
    public List<Parameter> parameters(Observations data) {
        double[] levels = innerLevels(data);
        double scale = 1 / data.halfSpan();
        return List.of(
                Shape.lifeSigma(),
                Parameter.of("kneeCycles", 1, -100, 100),
                Parameter.of("slopeAbove", scale, -1000 * scale, 0).withUpperEdge(),
                Parameter.of("slopeBelow", scale, -1000 * scale, 0).withUpperEdge(),
                Parameter.of("kneeStress", data.halfSpan(), levels[0], levels[levels.length - 1])
                        .withLowerEdge()
                        .withUpperEdge());
    }

    /** The straight line, and then the failures' two least-squares lines for a knee in each gap between levels. */
    @Override
    public List<double[]> starts(Observations data, Regression line) {
        double[] levels = innerLevels(data);
        int gaps = levels.length - 1;
        int count = Math.min(gaps, MAX_GAPS);
        List<double[]> starts = new ArrayList<>();
        starts.add(new double[] {
            Math.log(line.sigma()), line.level() + line.slope() * levels[0], line.slope(), line.slope(), levels[0]
        });
        for (int i = 0; i < count; i++) {
            int gap = (2 * i + 1) * gaps / (2 * count);
            for (double share : new double[] {0.2, 0.8}) {
                double knee = levels[gap] + share * (levels[gap + 1] - levels[gap]);
                OLSMultipleLinearRegression lines = new OLSMultipleLinearRegression();
                lines.newSampleData(
                        data.failures().stream().mapToDouble(Observation::y).toArray(),
                        data.failures().stream()
                                .map(one -> new double[] {Math.max(0, one.x() - knee), Math.min(0, one.x() - knee)})
                                .toArray(double[][]::new));
                double[] found = lines.estimateRegressionParameters();
                starts.add(new double[] {Math.log(line.sigma()), found[0], found[1], found[2], knee});
            }
        }
        return starts;
    }

    @Override
    public List<ReportedParameter> reported() {
        return List.of(
                ReportedParameter.power("kneeStress", Term.parameter(KNEE).minus(X)),
                ReportedParameter.power("kneeCycles", KNEE_LIFE),
                ReportedParameter.of("slopeAbove", ABOVE),
                ReportedParameter.of("slopeBelow", BELOW),
                ReportedParameter.exp("sigma", LOG_SIGMA));
    }

    @Override
    public List<Integer> multimodalParameters() {
        return List.of(KNEE);
    }

    private static double[] innerLevels(Observations data) {
        List<Integer> ends = data.specimens().failureLevelEnds();
        return ends.subList(0, ends.size() - 2).stream()
                .mapToDouble(first -> data.failures().get(first).x())
                .toArray();
    }
}
