package io.snstream.fit.verdict;

import static java.util.Objects.requireNonNullElse;

import io.snstream.fit.selection.HalfLifeStresses;
import io.snstream.fit.selection.Selection;
import io.snstream.schemas.event.Outcome;
import io.snstream.schemas.event.Purpose;
import io.snstream.schemas.event.Requirement;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.event.Settings;
import io.snstream.statistics.Models;
import io.snstream.statistics.analysis.DesignCurve;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.numeric.Once;
import io.snstream.statistics.plan.CampaignPurpose;
import io.snstream.statistics.plan.Criteria;
import io.snstream.statistics.plan.Forecast;
import io.snstream.statistics.plan.Goal;
import io.snstream.statistics.plan.Width;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import io.snstream.statistics.specimen.StressScale;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that a verdict depends on. Running specimens are no part of it. Immutable, and equal where what was given is. */
public final class FinishedTests {
    /** A requirement is sought among every first so many specimens, which takes too long for more than these. */
    private static final int FEW = 200;

    private static final int FEW_BLOCKS = 64;

    private final Settings settings;
    private final Strengths strengths;
    private final List<Result> finished;
    private final HalfLifeStresses halfLifeStresses;
    private final @Nullable RequiredSpectrum spectrum;
    private final Supplier<Specimens> fitted = new Once<>(() -> specimens(result -> true));
    private final Supplier<Specimens> fatigue = new Once<>(this::withoutStaticTests);

    /** {@code finished} is in the order in which they first finished, each as now corrected. */
    public FinishedTests(
            Settings settings,
            Strengths strengths,
            List<Result> finished,
            HalfLifeStresses halfLifeStresses,
            @Nullable RequiredSpectrum spectrum) {
        this.settings = settings;
        this.strengths = strengths;
        this.finished = finished;
        this.halfLifeStresses = halfLifeStresses;
        this.spectrum = spectrum;
    }

    public FinishedTests(Settings settings, Strengths strengths, List<Result> finished) {
        this(settings, strengths, finished, HalfLifeStresses.NONE, null);
    }

    public Settings settings() {
        return settings;
    }

    public List<Result> finished() {
        return finished;
    }

    public HalfLifeStresses halfLifeStresses() {
        return halfLifeStresses;
    }

    public @Nullable RequiredSpectrum spectrum() {
        return spectrum;
    }

    /** Whether {@link HeadlineAssessment#of} is quick enough to be done before anything is published. */
    public boolean quick() {
        if (spectrum != null) {
            return straight()
                    && finished.size() <= FEW
                    && spectrum.given().blocks().size() <= FEW_BLOCKS;
        }
        return straight() && (settings.requirement() == null || finished.size() <= FEW);
    }

    public FinishedTests first(int count) {
        return new FinishedTests(settings, strengths, finished.subList(0, count), halfLifeStresses, spectrum);
    }

    public double precision() {
        return Criteria.precision(goal(), fatigue());
    }

    public boolean straight() {
        return Models.descriptor(settings.headline()).family() == ModelFamily.LINE;
    }

    public StressScale scale() {
        return Models.descriptor(settings.headline()).scale();
    }

    public Tolerance tolerance() {
        return Tolerance.of(settings.survival(), settings.confidence());
    }

    /** Without a range of its own, a campaign with a spectrum must be precise where that does its damage. */
    public Goal goal() {
        Requirement requirement = settings.requirement();
        StressScale scale = scale();
        List<Double> damaging = spectrum == null ? List.of() : spectrum.damagingRange(this);
        return new Goal(
                settings.procedure().isWeld() && settings.purpose() == Purpose.DESIGN
                        ? CampaignPurpose.WELD_DESIGN
                        : CampaignPurpose.valueOf(settings.purpose().name()),
                tolerance(),
                settings.precision(),
                requireNonNullElse(settings.range(), damaging),
                requirement == null
                        ? damaging.stream().mapToDouble(Double::doubleValue).min()
                        : OptionalDouble.of(requirement.stress()),
                scale,
                settings.fixedSlope() != null && straight() && scale == StressScale.LOGARITHMIC,
                settings.headlineChosen() || settings.procedure().prescribesCurve(),
                Boolean.TRUE.equals(settings.enforceReplication()));
    }

    /** Static tests count for no criterion, even where they are fitted. */
    public Specimens fatigue() {
        return fatigue.get();
    }

    public Specimens fitted() {
        return fitted.get();
    }

    public Assumptions assumptions() {
        Double slope = settings.fixedSlope();
        return slope == null ? Assumptions.NONE : Assumptions.NONE.withFixedSlope(slope);
    }

    Model headline() {
        return Models.byId(settings.headline(), assumptions());
    }

    /** The headline if it is straight, and else Basquin's line. */
    public FitOutcome line() {
        return straight()
                ? headline().fit(fitted())
                : Models.basquin(Scatter.LOGNORMAL).fit(fatigue());
    }

    /** Whether a line's design life is usable over the whole range. Its margin is widest at the ends. */
    boolean usableInRange(FitOutcome line) {
        if (!(line instanceof FitOutcome.Fitted fitted)) {
            return false;
        }
        DesignCurve curve = DesignCurve.of(fitted.fit(), fitted(), goal().tolerance());
        DoubleSummaryStatistics range = range();
        return range.getCount() > 0
                && curve.life(range.getMin()).usable()
                && curve.life(range.getMax()).usable();
    }

    DoubleSummaryStatistics range() {
        return Criteria.range(goal(), fatigue());
    }

    double runout() {
        return settings.runout() == null ? Forecast.runoutOf(fatigue()) : settings.runout();
    }

    /** The widths that the settings ask for. */
    Map<Width, Double> targets() {
        Map<Width, Double> targets = new EnumMap<>(Width.class);
        Optional.ofNullable(settings.limitWidth()).ifPresent(width -> targets.put(Width.LIMIT, width));
        Optional.ofNullable(settings.transitionLifeWidth())
                .ifPresent(width -> targets.put(Width.TRANSITION_LIFE, width));
        Optional.ofNullable(settings.transitionStrengthWidth())
                .ifPresent(width -> targets.put(Width.TRANSITION_STRENGTH, width));
        return targets;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FinishedTests tests && given().equals(tests.given());
    }

    @Override
    public int hashCode() {
        return given().hashCode();
    }

    private List<?> given() {
        return List.of(settings, strengths, finished, halfLifeStresses, Optional.ofNullable(spectrum));
    }

    private Specimens withoutStaticTests() {
        Predicate<Result> cycled = result -> result.outcome() != Outcome.STATIC;
        return finished.stream().allMatch(cycled) ? fitted() : specimens(cycled);
    }

    private Specimens specimens(Predicate<Result> wanted) {
        return Specimens.of(finished.stream()
                        .filter(wanted)
                        .map(Selection::specimen)
                        .toList())
                .withLevelTolerance(settings.levelTolerance())
                .withStrengths(strengths);
    }
}
