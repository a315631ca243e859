package io.snstream.fit.analysis;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.fit.figure.Figures;
import io.snstream.fit.selection.Selection;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Interval;
import io.snstream.schemas.report.Status;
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
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The report's {@code classical} section: each recipe's numbers, with what it assumes and how many run-outs it left out. */
final class Recipes {
    private static final System.Logger LOG = System.getLogger(Recipes.class.getName());
    private static final String LINE =
            "Log life is normal, with one variance, about a least-squares line in log stress. ";

    private final ObjectNode section = Json.object();
    private final Specimens specimens;
    private final FitSettings fitSettings;
    private final List<Double> stresses;

    private Recipes(FitInput input) {
        specimens = input.specimens();
        fitSettings = input.fitSettings();
        stresses = specimens.failures().size() == 0
                ? List.of()
                : Grid.of(specimens, fitSettings).few(fitSettings);
    }

    /** {@code finished} is in the order in which the specimens first finished. */
    static ObjectNode of(FitInput input, String headline, List<Result> finished) {
        Recipes recipes = new Recipes(input);
        recipes.addDesignCurves(
                headline.startsWith("semilog") ? StressScale.LINEAR : StressScale.LOGARITHMIC, input.fatigueAlone());
        recipes.addFields(input.fatigueAlone());
        recipes.add(
                "staircase",
                false,
                () -> staircase(finished),
                "Strength is normal on the scale of the steps, and each test is one step below a failure or above a run-out, in the order in which they finished. Lives are not used. The strength is a median, and no design value.");
        return recipes.section;
    }

    private void addDesignCurves(StressScale headlineScale, Specimens fatigue) {
        Tolerance tolerance = fitSettings.tolerance();
        Recipe<DesignCurves> curves =
                LeastSquares.of(specimens, StressScale.LOGARITHMIC).map(line -> new DesignCurves(line, tolerance));
        add(
                "e739",
                true,
                () -> E739.of(specimens).map(this::e739),
                LINE + "A fixed slope is not used. The band holds the whole median line; it is no design curve.");
        add(
                "toleranceFactors",
                true,
                () -> curves.map(found -> found.toleranceFactors(stresses)),
                LINE + "The uniform and hyperbolic factors take the tests as spread evenly over their range.");
        add(
                "parallelLines",
                true,
                () -> curves.map(DesignCurves::parallelLines),
                LINE
                        + "The factors are computed from the theory, and not taken from DNV's table. Neither line holds outside its range.");
        add(
                "predictionLimit",
                true,
                () -> curves.map(found -> found.predictionLimit(stresses)),
                LINE + "It is the one-sided limit for one more specimen, and no tolerance bound.");
        add(
                "meanMinusTwoSigma",
                true,
                () -> curves.map(found -> found.meanMinusTwoSigma(stresses)),
                LINE
                        + "It takes the mean and the standard deviation as known, so its real confidence is near one half.");
        add(
                "sutherlandVeers",
                true,
                () -> SutherlandVeers.of(fatigue, headlineScale, stresses),
                "Log life is normal about a least-squares line, on the headline's scale of stress. It is always meant as 95/95. The constant multiplier takes the slope as known, so its real confidence is lower.");
        add(
                "staticStrength",
                false,
                () -> StaticStrength.of(fatigue.strengths().statics(), tolerance),
                "The static strength is normal.");
    }

    private void addFields(Specimens fatigue) {
        add(
                "harlow",
                true,
                () -> Harlow.of(fatigue),
                "Stress is regressed on the median life of each level's failures. The bound of 2 RMSE is descriptive, and has no stated confidence.");
        add(
                "sendeckyj",
                false,
                () -> SendeckyjRecipe.of(fatigue).map(found -> capitalised(found, "c")),
                "The equivalent static strength is two-parameter Weibull. With C at an end of its range and no static tests, beta is no static strength.");
        add(
                "whitney",
                false,
                () -> Whitney.of(fatigue),
                "All levels share one Weibull shape. Levels with fewer than three failures are left out, with their run-outs.");
        add(
                "castilloCanteli",
                false,
                () -> CastilloCanteliRecipe.of(fatigue).map(found -> capitalised(found, "b", "c")),
                "V = (ln N - B)(ln S - C) is three-parameter Weibull. Run-outs enter the least squares at their expected lives.");
        add(
                "stussi",
                true,
                () -> StussiRecipe.of(fatigue),
                "The static strength is known, and the stress less the curve is three-parameter Weibull.");
        if (section.get("whitney") instanceof ObjectNode whitney) {
            whitney.put("runoutsLeftOut", Whitney.runoutsLeftOut(fatigue));
        }
    }

    private void add(String key, boolean leavesRunoutsOut, Supplier<Recipe<?>> recipe, String assumptions) {
        ObjectNode entry = section.putObject(key)
                .put("status", Json.name(Status.FITTED))
                .putNull("reason")
                .put("assumptions", assumptions)
                .put("runoutsLeftOut", leavesRunoutsOut ? specimens.runouts().size() : 0);
        try {
            Recipe<?> outcome = recipe.get();
            if (outcome instanceof Recipe.Refused<?> refused) {
                entry.put("status", Json.name(ModelResult.status(refused.why())))
                        .put("reason", refused.why().reason());
            } else {
                entry.setAll((ObjectNode) Figures.tree(outcome.orElseThrow()));
            }
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.DEBUG, key + " failed", e);
            entry.put("status", Json.name(Status.FAILED)).put("reason", FitOutcome.NOT_CONVERGED.reason());
        }
    }

    /** The papers write these parameters as capitals, which Java's names cannot be. */
    private static JsonNode capitalised(Object numbers, String... names) {
        ObjectNode tree = (ObjectNode) Json.tree(numbers);
        Arrays.stream(names).forEach(name -> tree.set(name.toUpperCase(Locale.ROOT), tree.remove(name)));
        return tree;
    }

    private Line e739(E739 e739) {
        double confidence = fitSettings.tolerance().confidence();
        Interval intercept = Figures.of(e739.intercept(confidence));
        Interval slope = Figures.of(e739.slope(confidence));
        Interval deviation = Figures.of(e739.standardDeviation(confidence));
        return new Line(
                intercept.estimate(),
                slope.estimate(),
                deviation.estimate(),
                e739.rSquared(),
                new TreeMap<>(Map.of("intercept", intercept, "slope", slope, "standardDeviation", deviation)),
                stresses.stream()
                        .map(stress -> new BandPoint(stress, Figures.of(e739.band(stress, confidence))))
                        .toList(),
                e739.lackOfFit().orElse(null));
    }

    private static Recipe<UpAndDown> staircase(List<Result> finished) {
        return Staircase.within(finished.stream().map(Selection::specimen).toList())
                .<Recipe<UpAndDown>>map(found -> new Recipe.Done<>(new UpAndDown(
                        finished.subList(found.from(), found.to()).stream()
                                .map(Result::specimen)
                                .toList(),
                        found.cycles(),
                        found.median(),
                        found.scale() == StressScale.LOGARITHMIC,
                        found.step(),
                        found.deviation().isPresent() ? found.deviation().getAsDouble() : null)))
                .orElseGet(
                        () -> Recipe.lacking(
                                "No " + Staircase.FEWEST_TESTS
                                        + " tests in a row form a staircase. Go one equal step down after each failure and up after each run-out, with one run-out count."));
    }

    record Line(
            double intercept,
            double slope,
            double standardDeviation,
            double rSquared,
            Map<String, Interval> intervals,
            List<BandPoint> band,
            E739.@Nullable LackOfFit lackOfFit) {}

    record BandPoint(double stress, @JsonUnwrapped Interval life) {}

    record UpAndDown(
            List<String> specimens,
            double cycles,
            double strength,
            boolean logarithmic,
            double step,
            @Nullable Double standardDeviation) {}
}
