package io.snstream.statistics.duplex;

import static io.snstream.statistics.curve.Observation.X;

import io.snstream.statistics.curve.Branch;
import io.snstream.statistics.curve.ClosedForm;
import io.snstream.statistics.curve.Distribution;
import io.snstream.statistics.curve.Family;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.curve.Solution;
import io.snstream.statistics.curve.Threshold;
import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.formula.Rows;
import io.snstream.statistics.formula.Term;
import io.snstream.statistics.model.Transition;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The duplex distribution (Paolino et al., Eq. 1): F = Φs·Φt + Φi·Φl·(1 − Φt). A specimen breaks from the surface if the
 * stress exceeds its transition stress, else from inside if it exceeds its fatigue limit, else never. Without a limit
 * Φl is 1.
 */
final class TwoBranches implements Family {
    static final Branch SURFACE = new Branch(0);
    static final Branch INTERNAL = new Branch(3);
    static final Threshold TRANSITION = new Threshold(6, "Transition");
    static final Threshold LIMIT = new Threshold(8, "Limit");

    static final TwoBranches WITH_LIMIT = new TwoBranches(true);
    static final TwoBranches WITHOUT_LIMIT = new TwoBranches(false);

    private final boolean limited;
    private final Distribution distribution;
    private final Formula internalOdds;
    private final List<Formula> switches;
    private final List<ReportedParameter> reported;

    private TwoBranches(boolean limited) {
        this.limited = limited;
        Term transition = TRANSITION.score(X);
        Term limit = LIMIT.score(X);
        Term surfaceShare = transition.logPhi();
        Term otherShare = transition.negated().logPhi();
        Term internalShare = limited ? otherShare.plus(limit.logPhi()) : otherShare;
        Term surface = SURFACE.logDensity(X).plus(surfaceShare);
        Term internal = INTERNAL.logDensity(X).plus(internalShare);
        Term outlivesInternal = INTERNAL.score(X).negated().logPhi();
        Term outlivesOthers =
                limited ? limit.negated().logPhi().logSum(limit.logPhi().plus(outlivesInternal)) : outlivesInternal;
        distribution = ClosedForm.of(
                SURFACE.score(X)
                        .logPhi()
                        .plus(surfaceShare)
                        .logSum(INTERNAL.score(X).logPhi().plus(internalShare)),
                SURFACE.score(X).negated().logPhi().plus(surfaceShare).logSum(otherShare.plus(outlivesOthers)),
                origin -> switch (origin) {
                    case SURFACE -> surface;
                    case INTERNAL -> internal;
                    case UNKNOWN -> surface.logSum(internal);
                });
        internalOdds = new Formula(internal.minus(surface));
        switches = Stream.of(transition, limit)
                .limit(limited ? 2 : 1)
                .map(Formula::new)
                .toList();
        reported = joined(
                SURFACE.reported("aSurface", "bSurface", "sigmaSurface"),
                INTERNAL.reported("aInternal", "bInternal", "sigmaInternal"),
                TRANSITION.reported(),
                LIMIT.reported());
    }

    @Override
    public Distribution distribution(Observations data) {
        return distribution;
    }

    @Override
    public List<Parameter> parameters(Observations data) {
        return joined(
                SURFACE.parameters("bSurface", "sigmaSurface", 1 / data.halfSpan(), 0),
                INTERNAL.parameters("bInternal", "sigmaInternal", 1 / data.halfSpan(), 0),
                TRANSITION.parameters(data),
                LIMIT.parameters(data));
    }

    @Override
    public List<double[]> starts(Observations data) {
        return DuplexStarts.starts(data, limited);
    }

    @Override
    public List<ReportedParameter> reported() {
        return reported;
    }

    @Override
    public Optional<String> shortage(Specimens specimens) {
        return BranchRequirements.shortage(specimens);
    }

    @Override
    public Observation draw(Observations data, double[] theta, double x, RandomGenerator random) {
        boolean surface = x > TRANSITION.draw(theta, random);
        boolean never = limited && x <= LIMIT.draw(theta, random) && !surface;
        double y = (surface ? SURFACE : INTERNAL).draw(theta, x, random);
        return new Observation(
                x, never ? Double.POSITIVE_INFINITY : y, true, surface ? Origin.SURFACE : Origin.INTERNAL);
    }

    /** Each failure of unknown origin counts for the branch that it more likely belongs to. */
    @Override
    public boolean proper(double[] theta, Observations data) {
        return BranchRequirements.met(
                data,
                failure ->
                        internalProbability(theta, failure.x(), failure.y()) > 0.5 ? Origin.INTERNAL : Origin.SURFACE);
    }

    @Override
    public List<Formula> switches() {
        return switches;
    }

    /** As the transition moves or widens, failures of unknown origin change sides one by one. */
    @Override
    public List<Integer> multimodalParameters(Observations data) {
        boolean unknown = data.failures().stream().anyMatch(failure -> failure.origin() == Origin.UNKNOWN);
        return unknown ? List.of(TRANSITION.first(), TRANSITION.first() + 1) : List.of();
    }

    @Override
    public OptionalInt limit() {
        return limited ? OptionalInt.of(LIMIT.first()) : OptionalInt.empty();
    }

    @Override
    public Optional<Transition> transition(Solution solution) {
        return Optional.of(new FittedTransition(this, solution));
    }

    @Override
    public List<String> notes(Observations data) {
        List<String> notes = new ArrayList<>();
        if (!limited) {
            notes.add(
                    "A fatigue limit does not lower the AIC, so it is left out: the internal branch goes on at all lower stresses.");
        }
        if (!BranchRequirements.bothOriginsSeen(data)) {
            notes.add(
                    "The two branches are inferred from the lives. Only the fracture surfaces can show that the longer ones started inside.");
        }
        return notes;
    }

    double internalProbability(double[] theta, double x, double y) {
        return 1 / (1 + Math.exp(-internalOdds.value(theta, Rows.of(x, y))));
    }

    private <T> List<T> joined(List<T> surface, List<T> internal, List<T> transition, List<T> limit) {
        return Stream.of(surface, internal, transition, limit)
                .limit(limited ? 4 : 3)
                .flatMap(List::stream)
                .toList();
    }
}
