package io.snstream.statistics;

import io.snstream.statistics.duplex.Duplex;
import io.snstream.statistics.limit.Knee;
import io.snstream.statistics.limit.RandomFatigueLimit;
import io.snstream.statistics.line.StraightLine;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.ModelDescriptor;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.shape.Bilinear;
import io.snstream.statistics.shape.CastilloCanteli;
import io.snstream.statistics.shape.GeneralisedPower;
import io.snstream.statistics.shape.KohoutVechet;
import io.snstream.statistics.shape.Logistic;
import io.snstream.statistics.shape.Palmgren;
import io.snstream.statistics.shape.Sendeckyj;
import io.snstream.statistics.shape.Shape;
import io.snstream.statistics.shape.Stromeyer;
import io.snstream.statistics.shape.Stussi;
import io.snstream.statistics.shape.TwoTerm;
import io.snstream.statistics.shape.WeibullCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The models, by name.
 *
 * <pre>{@code
 * Specimens tests = Specimens.of(failure(380, 34_200), failure(300, 954_000), ..., runout(270, 20_000_000));
 * Fit fit = Models.basquin(Scatter.LOGNORMAL).fit(tests).orElseThrow();
 * double designLife = fit.characteristicLife(280, Tolerance.of(0.97725, 0.95));
 * }</pre>
 */
public final class Models {
    /** A new curve is registered here. */
    private static final List<Shape> SHAPES = List.of(
            new Bilinear(),
            new Stromeyer(),
            new TwoTerm(),
            new Palmgren(),
            new WeibullCurve(),
            new KohoutVechet(),
            new GeneralisedPower(),
            new Logistic(),
            new Sendeckyj(),
            CastilloCanteli.weibull(),
            CastilloCanteli.gumbel(),
            new Stussi());

    private static final List<Model> CURVED = Stream.concat(
                    SHAPES.stream().flatMap(shape -> shape.models().stream()),
                    Stream.of(knee(), randomFatigueLimit(), duplex()))
            .toList();

    private Models() {}

    /** Basquin's line, log N = intercept + slope · log S. With Weibull scatter it is Coleman's model. */
    public static Model basquin(Scatter scatter) {
        return StraightLine.basquin(scatter, Assumptions.NONE);
    }

    /** Wöhler's line, log N = intercept + slope · S. */
    public static Model semilog(Scatter scatter) {
        return StraightLine.semilog(scatter);
    }

    /** A Basquin line with a fatigue limit that varies between specimens. */
    public static Model knee() {
        return Knee.MODEL;
    }

    /** Pascual and Meeker's curve, which bends towards a fatigue limit that varies between specimens. */
    public static Model randomFatigueLimit() {
        return RandomFatigueLimit.MODEL;
    }

    /** Two lines, for surface and for internal failures, with a transition between them and perhaps a limit. */
    public static Model duplex() {
        return Duplex.MODEL;
    }

    /** Every model. */
    public static List<Model> all(Assumptions assumptions) {
        List<Model> models = new ArrayList<>();
        for (Scatter scatter : Scatter.values()) {
            models.add(StraightLine.basquin(scatter, assumptions));
            models.add(StraightLine.semilog(scatter));
        }
        models.addAll(CURVED);
        return List.copyOf(models);
    }

    /** The descriptor of the model with this id. */
    public static ModelDescriptor descriptor(String id) {
        return byId(id, Assumptions.NONE).descriptor();
    }

    /** The model with an id such as {@code basquin-weibull}. */
    public static Model byId(String id, Assumptions assumptions) {
        return all(assumptions).stream()
                .filter(model -> model.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no model \"" + id + "\""));
    }
}
