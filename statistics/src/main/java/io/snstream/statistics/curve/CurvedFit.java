package io.snstream.statistics.curve;

import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.BoundMethod;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.model.FatigueLimit;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.model.Transition;
import io.snstream.statistics.numeric.Require;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.search.Quantity;
import io.snstream.statistics.specimen.Origin;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/** A {@link Solution} in the user's stresses and lives. */
final class CurvedFit implements Fit {
    /** The critical value and the design strength depend on each other, but weakly. */
    private static final int MOST_ROUNDS = 30;

    private static final double SETTLED = 1e-9;

    private final Solution solution;
    private final Observations data;
    private final Distribution distribution;
    private final double typicalLife;
    private final boolean calibrated;
    private final Map<Tolerance, DoubleUnaryOperator> criticals = new ConcurrentHashMap<>();

    CurvedFit(Solution solution) {
        this(solution, false);
    }

    private CurvedFit(Solution solution, boolean calibrated) {
        this.solution = solution;
        this.calibrated = calibrated;
        data = solution.data();
        distribution = solution.distribution();
        typicalLife = data.line().level();
    }

    @Override
    public double logLikelihood() {
        return solution.logLikelihood();
    }

    @Override
    public int parameterCount() {
        return solution.theta().length;
    }

    @Override
    public BoundMethod method() {
        return calibrated ? BoundMethod.BOOTSTRAP_LIKELIHOOD_RATIO : BoundMethod.LIKELIHOOD_RATIO;
    }

    @Override
    public Fit calibrated() {
        return calibrated ? this : new CurvedFit(solution, true);
    }

    @Override
    public Map<String, Estimate> parameters(double confidence) {
        Map<String, Estimate> parameters = new LinkedHashMap<>();
        solution.family()
                .reported()
                .forEach(reported -> parameters.put(reported.name(), solution.interval(reported, confidence)));
        return Collections.unmodifiableMap(parameters);
    }

    @Override
    public List<String> atBoundary() {
        return solution.atBoundary();
    }

    @Override
    public List<String> notes() {
        return solution.family().notes(data);
    }

    @Override
    public double failureProbability(double stress, double cycles) {
        return -Math.expm1(contribution(stress, cycles, false));
    }

    @Override
    public double logDensity(double stress, double cycles) {
        return contribution(stress, cycles, true);
    }

    @Override
    public double life(double stress, double survival) {
        return Math.pow(
                10, distribution.life(data.x(stress), survival, typicalLife).of(solution.theta()));
    }

    @Override
    public Estimate medianLife(double stress, double confidence) {
        double x = data.x(stress);
        double critical = Solution.twoSided(confidence);
        return new Estimate(life(stress, 0.5), lifeBound(x, 0.5, -1, critical), lifeBound(x, 0.5, 1, critical));
    }

    @Override
    public double characteristicLife(double stress, Tolerance tolerance) {
        double x = data.x(stress);
        return lifeBound(x, tolerance.survival(), -1, critical(tolerance).applyAsDouble(x));
    }

    @Override
    public boolean fallsWithStress() {
        return true;
    }

    @Override
    public double strength(double cycles, double survival) {
        return data.stress(stressFor(cycles, survival).of(solution.theta()));
    }

    @Override
    public double characteristicStrength(double cycles, Tolerance tolerance) {
        Quantity strength = stressFor(cycles, tolerance.survival());
        return lowerStress(
                critical -> solution.end(strength, x -> x, -1, critical).value(), strength, tolerance);
    }

    @Override
    public Optional<FatigueLimit> fatigueLimit() {
        return solution.family().limit().stream()
                .<FatigueLimit>mapToObj(Limit::new)
                .findFirst();
    }

    @Override
    public Optional<Transition> transition() {
        return solution.family().transition(solution);
    }

    Solution solution() {
        return solution;
    }

    private Quantity stressFor(double cycles, double survival) {
        return distribution.strength(logCycles(cycles), survival, data.halfSpan());
    }

    private double lifeBound(double x, double survival, int direction, double critical) {
        double guess = distribution.life(x, survival, typicalLife).of(solution.theta());
        Quantity life = distribution.life(x, survival, Double.isFinite(guess) ? guess : typicalLife);
        return Math.pow(10, solution.end(life, y -> x, direction, critical).value());
    }

    /** The lower bound on a stress, with the critical value that holds at that bound. */
    private double lowerStress(DoubleUnaryOperator bound, Quantity stress, Tolerance tolerance) {
        DoubleUnaryOperator criticalAt = critical(tolerance);
        double critical = criticalAt.applyAsDouble(stress.of(solution.theta()));
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_ROUNDS; i++) {
            double x = bound.applyAsDouble(critical);
            double next = criticalAt.applyAsDouble(x);
            if (Math.abs(next - critical) < SETTLED) {
                return data.stress(x);
            }
            lowest = Math.min(lowest, x);
            critical = next;
        }
        return data.stress(lowest);
    }

    private DoubleUnaryOperator critical(Tolerance tolerance) {
        if (calibrated) {
            return criticals.computeIfAbsent(tolerance, wanted -> new Bootstrap(solution, wanted).criticalValues());
        }
        double normal = StandardNormal.quantile(tolerance.confidence());
        return x -> normal;
    }

    private double contribution(double stress, double cycles, boolean failed) {
        return distribution
                .likelihood(List.of(new Observation(data.x(stress), logCycles(cycles), failed, Origin.UNKNOWN)))
                .value(solution.theta());
    }

    private static double logCycles(double cycles) {
        return Math.log10(Require.positive("cycles", cycles));
    }

    private final class Limit implements FatigueLimit {
        private final int index;

        Limit(int index) {
            this.index = index;
        }

        @Override
        public Estimate median(double confidence) {
            return solution.interval(
                    Reported.power("limit", Term.parameter(index).minus(Observation.X)), confidence);
        }

        @Override
        public double quantile(double survival) {
            return data.stress(exceededBy(survival).of(solution.theta()));
        }

        @Override
        public double characteristic(Tolerance tolerance) {
            Quantity limit = exceededBy(tolerance.survival());
            return lowerStress(critical -> solution.end(limit, -1, critical).orOpen(-1), limit, tolerance);
        }

        private Quantity exceededBy(double survival) {
            double z = StandardNormal.quantile(Require.probability("survival", survival));
            Term x = Term.parameter(index).minus(Term.parameter(index + 1).exp().times(z));
            return Quantity.smooth(new Formula(x).over(Rows.of(0)));
        }
    }
}
