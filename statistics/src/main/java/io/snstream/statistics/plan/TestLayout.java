package io.snstream.statistics.plan;

import io.snstream.statistics.numeric.NoncentralT;
import io.snstream.statistics.numeric.StandardNormal;
import io.snstream.statistics.specimen.Level;
import io.snstream.statistics.specimen.Moments;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimens;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Where a campaign's specimens lie, without their lives. The precision depends on nothing else: stopping when the band
 * looks narrow would pick the campaigns that underestimate the scatter.
 *
 * @param tests failures and run-outs; not whole where some are expected ones
 * @param lowest the stress of the lowest failure, and {@code highest} that of the highest
 */
record TestLayout(
        Goal goal,
        int failures,
        double tests,
        int levels,
        int failingLevels,
        double meanX,
        double sxx,
        double lowest,
        double highest) {

    /** Keeps 1 − 4/6 and the like from missing their target by rounding. */
    private static final double ROUNDING = 1e-9;

    static TestLayout of(Goal goal, Specimens specimens, List<Level> levels) {
        Sample failures = specimens.failures();
        Moments moments = failures.moments(goal.scale());
        int n = failures.size();
        return new TestLayout(
                goal,
                n,
                (double) n + specimens.runouts().size(),
                levels.size(),
                specimens.failureLevelEnds().size(),
                moments.meanX(),
                moments.sxx(),
                n == 0 ? Double.POSITIVE_INFINITY : failures.stress(0),
                n == 0 ? 0 : failures.stress(n - 1));
    }

    /** With one more failure, and the run-outs that it takes on average to get it. */
    TestLayout plus(CandidateLevel candidate) {
        double dx = goal.scale().toX(candidate.stress()) - meanX;
        return new TestLayout(
                goal,
                failures + 1,
                tests + 1 / candidate.chance(),
                levels + (candidate.tested() ? 0 : 1),
                failingLevels + (candidate.failing() ? 0 : 1),
                meanX + dx / (failures + 1),
                sxx + dx * dx * failures / (failures + 1),
                Math.min(lowest, candidate.stress()),
                Math.max(highest, candidate.stress()));
    }

    DoubleSummaryStatistics range() {
        return goal.ends(failures == 0 ? DoubleStream.empty() : DoubleStream.of(lowest, highest));
    }

    double replication() {
        return tests == 0 ? 0 : 100 * (1 - levels / tests);
    }

    boolean replicated() {
        return replication() >= goal.purpose().replication - ROUNDING;
    }

    /** The line's standard error at a stress, in standard deviations. */
    double h(double stress) {
        double dx = goal.scale().toX(stress) - meanX;
        return Math.sqrt(1.0 / failures + (goal.fixedSlope() ? 0 : dx * dx / sxx));
    }

    /** The end of the range at which the line is least sure. */
    double weakest() {
        DoubleSummaryStatistics range = range();
        return h(range.getMax()) > h(range.getMin()) * (1 + ROUNDING) ? range.getMax() : range.getMin();
    }

    /** The exact tolerance factor c; infinite where there is no line. */
    double factor(double stress) {
        return hasLine()
                ? h(stress) * distribution(stress).quantile(goal.tolerance().confidence())
                : Double.POSITIVE_INFINITY;
    }

    /** The largest c − z over the range. */
    double precision() {
        return hasLine() ? factor(weakest()) - z() : Double.POSITIVE_INFINITY;
    }

    /** Whether that is within the goal, without the search for a quantile. */
    boolean precise() {
        if (!hasLine()) {
            return false;
        }
        double stress = weakest();
        return distribution(stress).cumulativeProbability((z() + goal.precision()) / h(stress))
                >= goal.tolerance().confidence();
    }

    /** Whether it has the failures, the precision and, if it is enforced, the replication. */
    boolean suffices() {
        return failures >= goal.purpose().failures && (replicated() || !goal.enforceReplication()) && precise();
    }

    private boolean hasLine() {
        return failures > 2 && (goal.fixedSlope() || failingLevels > 1);
    }

    private NoncentralT distribution(double stress) {
        return new NoncentralT(failures - (goal.fixedSlope() ? 1 : 2), z() / h(stress));
    }

    private double z() {
        return StandardNormal.quantile(goal.tolerance().survival());
    }
}
