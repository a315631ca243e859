package io.snstream.fit.analysis;

import static java.util.Objects.requireNonNullElse;

import io.snstream.fit.figure.FailureLog;
import io.snstream.fit.figure.Figures;
import io.snstream.fit.selection.Selection;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Classical;
import io.snstream.schemas.report.DesignRecipes.MeanMinusTwoSigma;
import io.snstream.schemas.report.DesignRecipes.ParallelDesignLines;
import io.snstream.schemas.report.DesignRecipes.PredictionLimit;
import io.snstream.schemas.report.DesignRecipes.StaticAllowable;
import io.snstream.schemas.report.DesignRecipes.StaticAllowables;
import io.snstream.schemas.report.DesignRecipes.SutherlandVeersCurve;
import io.snstream.schemas.report.DesignRecipes.SutherlandVeersCurves;
import io.snstream.schemas.report.DesignRecipes.ToleranceFactorCurve;
import io.snstream.schemas.report.DesignRecipes.ToleranceFactorPoint;
import io.snstream.schemas.report.FitRecipes.BandPoint;
import io.snstream.schemas.report.FitRecipes.CastilloCanteliParameters;
import io.snstream.schemas.report.FitRecipes.E739Line;
import io.snstream.schemas.report.FitRecipes.HarlowCurves;
import io.snstream.schemas.report.FitRecipes.LeastSquaresLine;
import io.snstream.schemas.report.FitRecipes.LinearityTest;
import io.snstream.schemas.report.FitRecipes.SendeckyjParameters;
import io.snstream.schemas.report.FitRecipes.StaircaseEstimate;
import io.snstream.schemas.report.FitRecipes.StussiParameters;
import io.snstream.schemas.report.FitRecipes.WhitneyParameters;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.RecipeEntry;
import io.snstream.schemas.report.Status;
import io.snstream.statistics.Models;
import io.snstream.statistics.classical.CastilloCanteliRecipe;
import io.snstream.statistics.classical.DesignCurves;
import io.snstream.statistics.classical.E739;
import io.snstream.statistics.classical.Harlow;
import io.snstream.statistics.classical.LeastSquares;
import io.snstream.statistics.classical.Recipe;
import io.snstream.statistics.classical.SendeckyjRecipe;
import io.snstream.statistics.classical.Staircase;
import io.snstream.statistics.classical.StaticStrength;
import io.snstream.statistics.classical.StussiRecipe;
import io.snstream.statistics.classical.SutherlandVeers;
import io.snstream.statistics.classical.Whitney;
import io.snstream.statistics.curve.StressGrid;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The report's {@code classical} section: each recipe's numbers, with what it assumes and how many run-outs it left out. */
final class Recipes {
    /** The curves of the recipes are nearly straight, so every fourth stress will do. */
    private static final int STRIDE = 4;

    private final Specimens specimens;
    private final Specimens fatigue;
    private final FitSettings fitSettings;
    private final List<Double> stresses;
    private final StressScale scale;
    private final Assumptions assumptions;
    private final RecipeUsability usability;

    /** What the recipes that hang from the least-squares line assume. */
    private final String line;

    private Recipes(FitInput input, StressScale scale) {
        this.scale = scale;
        assumptions = input.fitSettings().assumptions();
        line = "Log life is normal, with one variance, about a least-squares line in "
                + (scale == StressScale.LINEAR
                        ? "stress"
                        : "log stress" + (assumptions.fixedSlope().isPresent() ? ", whose slope is given" : ""))
                + ".";
        specimens = input.specimens();
        fatigue = input.fatigueAlone();
        fitSettings = input.fitSettings();
        List<Double> grid = specimens.failures().size() == 0 ? List.of() : StressGrid.of(specimens);
        stresses = requireNonNullElse(
                fitSettings.at(),
                IntStream.range(0, grid.size())
                        .filter(i -> i % STRIDE == 0)
                        .mapToObj(grid::get)
                        .toList());
        usability = new RecipeUsability(specimens, scale, fitSettings);
    }

    /** {@code finished} is in the order in which the specimens first finished. */
    static Classical of(FitInput input, String headline, List<Result> finished, Extent extent) {
        Recipes recipes = new Recipes(input, Models.descriptor(headline).scale());
        RecipeEntry<StaircaseEstimate> staircase = entry(
                0,
                () -> staircase(finished),
                "Strength is normal on the scale of the steps, and each test is one step below a failure or above a run-out, in the order in which they finished. Lives are not used. The strength is a median, and no design value.");
        if (extent == Extent.TERMINAL) {
            return new Classical(
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    recipes.staticStrength(),
                    null,
                    null,
                    null,
                    null,
                    null,
                    staircase);
        }
        Recipe<DesignCurves> curves = LeastSquares.of(input.specimens(), recipes.scale, recipes.assumptions)
                .map(found -> new DesignCurves(found, input.fitSettings().tolerance()));
        return new Classical(
                recipes.leastSquares(curves.map(DesignCurves::line)),
                recipes.e739(),
                recipes.toleranceFactors(curves),
                recipes.parallelLines(curves),
                recipes.predictionLimit(curves),
                recipes.meanMinusTwoSigma(curves),
                recipes.sutherlandVeers(),
                recipes.staticStrength(),
                recipes.harlow(),
                recipes.sendeckyj(),
                recipes.whitney(),
                recipes.castilloCanteli(),
                recipes.stussi(),
                staircase);
    }

    private RecipeEntry<LeastSquaresLine> leastSquares(Recipe<LeastSquares> fitted) {
        return entry(
                runouts(),
                () -> fitted.map(found -> new LeastSquaresLine(
                        scale == StressScale.LOGARITHMIC,
                        found.fixedSlope().isPresent(),
                        found.count(),
                        Figures.of(found.logLife(0)),
                        Figures.of(found.slope()),
                        Figures.of(found.deviation()))),
                line);
    }

    private RecipeEntry<E739Line> e739() {
        return entry(
                runouts(),
                () -> E739.of(specimens, scale, assumptions).map(this::e739Line),
                line + " The band holds the whole median line; it is no design curve.");
    }

    private RecipeEntry<ToleranceFactorCurve> toleranceFactors(Recipe<DesignCurves> curves) {
        return usability.judged(
                entry(
                        runouts(),
                        () -> curves.map(found ->
                                new ToleranceFactorCurve(found.toleranceFactors(stresses).factors().stream()
                                        .map(at -> new ToleranceFactorPoint(
                                                Figures.of(at.stress()),
                                                Figures.of(at.offset()),
                                                Figures.of(at.exact()),
                                                Figures.of(at.uniform()),
                                                Figures.orNull(at.hyperbolic()),
                                                Figures.of(at.cycles()),
                                                usability.usable(at.stress(), at.cycles())))
                                        .toList())),
                        line
                                + " The exact factor is the non-central t bound. The uniform and hyperbolic ones take the tests as spread evenly over their range."),
                stress -> curves.orElseThrow()
                        .toleranceFactors(List.of(stress))
                        .factors()
                        .get(0)
                        .cycles());
    }

    private RecipeEntry<ParallelDesignLines> parallelLines(Recipe<DesignCurves> curves) {
        return usability.judged(
                entry(
                        runouts(),
                        () -> curves.map(found -> Figures.copy(found.parallelLines(), ParallelDesignLines.class)),
                        line
                                + " The factors are computed from the theory, and not taken from DNV's table. Neither line holds outside its range."),
                stress -> {
                    DesignCurves.ParallelLines lines = curves.orElseThrow().parallelLines();
                    return Math.pow(10, lines.within().intercept() + lines.slope() * scale.toX(stress));
                });
    }

    private RecipeEntry<PredictionLimit> predictionLimit(Recipe<DesignCurves> curves) {
        return usability.judged(
                entry(
                        runouts(),
                        () -> curves.map(found -> new PredictionLimit(
                                usability.points(found.predictionLimit(stresses).curve()))),
                        line + " It is the one-sided limit for one more specimen, and no tolerance bound."),
                stress -> curves.orElseThrow()
                        .predictionLimit(List.of(stress))
                        .curve()
                        .get(0)
                        .cycles());
    }

    private RecipeEntry<MeanMinusTwoSigma> meanMinusTwoSigma(Recipe<DesignCurves> curves) {
        return usability.judged(
                entry(
                        runouts(),
                        () -> curves.map(found -> found.meanMinusTwoSigma(stresses))
                                .map(mean -> new MeanMinusTwoSigma(
                                        Figures.of(mean.intercept()),
                                        Figures.of(mean.slope()),
                                        Figures.of(mean.confidence()),
                                        usability.points(mean.curve()))),
                        line
                                + " It takes the mean and the standard deviation as known, so its real confidence is near one half."),
                stress -> curves.orElseThrow()
                        .meanMinusTwoSigma(List.of(stress))
                        .curve()
                        .get(0)
                        .cycles());
    }

    private RecipeEntry<SutherlandVeersCurves> sutherlandVeers() {
        RecipeUsability withoutStatic = new RecipeUsability(fatigue, scale, fitSettings);
        RecipeUsability withStatic = new RecipeUsability(fatigue.withStaticFailures(), scale, fitSettings);
        return withoutStatic.judged(
                entry(
                        runouts(),
                        () -> SutherlandVeers.of(fatigue, scale, assumptions, stresses)
                                .map(found -> new SutherlandVeersCurves(
                                        found.logarithmic(),
                                        curve(found.withoutStatic(), withoutStatic),
                                        found.withStatic() == null ? null : curve(found.withStatic(), withStatic))),
                        line
                                + " It is always meant as 95/95. The constant multiplier takes the slope as known, so with a free slope its real confidence is lower."),
                stress -> SutherlandVeers.of(fatigue, scale, assumptions, List.of(stress))
                        .orElseThrow()
                        .withoutStatic()
                        .curve()
                        .get(0)
                        .cycles());
    }

    private RecipeEntry<StaticAllowables> staticStrength() {
        RecipeEntry<StaticAllowables> entry = entry(
                0,
                () -> StaticStrength.of(fatigue.strengths().statics(), fitSettings.tolerance())
                        .map(found -> new StaticAllowables(
                                found.specimens(),
                                Figures.of(found.mean()),
                                Figures.of(found.standardDeviation()),
                                allowable(found.aBasis()),
                                allowable(found.bBasis()),
                                allowable(found.characteristic()),
                                found.hald() == null ? null : allowable(found.hald()))),
                "The static strength is normal.");
        StaticAllowables numbers = entry.numbers();
        return entry.withUsability(
                numbers == null || numbers.characteristic().usable()
                        ? null
                        : "No usable bound: the design strength is below half the lowest static strength. Test more specimens statically.");
    }

    private RecipeEntry<HarlowCurves> harlow() {
        return entry(
                runouts(),
                () -> copied(Harlow.of(fatigue), HarlowCurves.class),
                "Stress is regressed on the median life of each level's failures. The bound of 2 RMSE is descriptive, and has no stated confidence.");
    }

    private RecipeEntry<SendeckyjParameters> sendeckyj() {
        return entry(
                0,
                () -> copied(SendeckyjRecipe.of(fatigue), SendeckyjParameters.class),
                "The equivalent static strength is two-parameter Weibull. With C at an end of its range and no static tests, beta is no static strength.");
    }

    private RecipeEntry<WhitneyParameters> whitney() {
        return entry(
                Whitney.runoutsLeftOut(fatigue),
                () -> copied(Whitney.of(fatigue), WhitneyParameters.class),
                "All levels share one Weibull shape. Levels with fewer than three failures are left out, with their run-outs.");
    }

    private RecipeEntry<CastilloCanteliParameters> castilloCanteli() {
        return entry(
                0,
                () -> copied(CastilloCanteliRecipe.of(fatigue), CastilloCanteliParameters.class),
                "V = (ln N - B)(ln S - C) is three-parameter Weibull. Run-outs enter the least squares at their expected lives.");
    }

    private RecipeEntry<StussiParameters> stussi() {
        return entry(
                runouts(),
                () -> copied(StussiRecipe.of(fatigue), StussiParameters.class),
                "The static strength is known, and the stress less the curve is three-parameter Weibull.");
    }

    private int runouts() {
        return specimens.runouts().size();
    }

    private static <T> RecipeEntry<T> entry(int runoutsLeftOut, Supplier<Recipe<T>> recipe, String assumptions) {
        try {
            Recipe<T> outcome = recipe.get();
            return outcome instanceof Recipe.Refused<T> refused
                    ? new RecipeEntry<>(
                            ModelResult.status(refused.why()),
                            refused.why().reason(),
                            assumptions,
                            runoutsLeftOut,
                            null,
                            null,
                            null)
                    : new RecipeEntry<>(
                            Status.FITTED, null, assumptions, runoutsLeftOut, outcome.orElseThrow(), null, null);
        } catch (RuntimeException e) {
            FailureLog.log(Recipes.class, System.Logger.Level.DEBUG, "A recipe failed", e);
            return new RecipeEntry<>(
                    Status.FAILED, FitOutcome.NOT_CONVERGED.reason(), assumptions, runoutsLeftOut, null, null, null);
        }
    }

    private static <T> Recipe<T> copied(Recipe<?> recipe, Class<T> type) {
        return recipe.map(numbers -> Figures.copy(numbers, type));
    }

    private static SutherlandVeersCurve curve(SutherlandVeers.Curve line, RecipeUsability usability) {
        return new SutherlandVeersCurve(
                line.specimens(),
                Figures.of(line.intercept()),
                Figures.of(line.slope()),
                Figures.of(line.standardDeviation()),
                Figures.of(line.multiplier()),
                usability.points(line.curve()));
    }

    private StaticAllowable allowable(StaticStrength.Allowable value) {
        return new StaticAllowable(
                Figures.of(value.factor()),
                Figures.of(value.strength()),
                value.strength() >= fatigue.strengths().statics().get(0) / 2);
    }

    private E739Line e739Line(E739 e739) {
        double confidence = fitSettings.tolerance().confidence();
        Interval intercept = Figures.of(e739.intercept(confidence));
        Interval slope = Figures.of(e739.slope(confidence));
        Interval deviation = Figures.of(e739.standardDeviation(confidence));
        return new E739Line(
                intercept.estimate(),
                slope.estimate(),
                deviation.estimate(),
                Figures.of(e739.rSquared()),
                new TreeMap<>(Map.of("intercept", intercept, "slope", slope, "standardDeviation", deviation)),
                stresses.stream()
                        .map(stress -> new BandPoint(Figures.of(stress), Figures.of(e739.band(stress, confidence))))
                        .toList(),
                e739.lackOfFit()
                        .map(test -> Figures.copy(test, LinearityTest.class))
                        .orElse(null));
    }

    private static Recipe<StaircaseEstimate> staircase(List<Result> finished) {
        return Staircase.within(finished.stream().map(Selection::specimen).toList())
                .<Recipe<StaircaseEstimate>>map(found -> new Recipe.Done<>(new StaircaseEstimate(
                        finished.subList(found.from(), found.to()).stream()
                                .map(Result::specimen)
                                .toList(),
                        Figures.unlessWhole(found.cycles()),
                        Figures.of(found.median()),
                        found.scale() == StressScale.LOGARITHMIC,
                        Figures.of(found.step()),
                        found.deviation().isPresent()
                                ? Figures.orNull(found.deviation().getAsDouble())
                                : null)))
                .orElseGet(
                        () -> Recipe.lacking(
                                "No " + Staircase.FEWEST_TESTS
                                        + " tests in a row form a staircase. Go one equal step down after each failure and up after each run-out, with one run-out count."));
    }
}
