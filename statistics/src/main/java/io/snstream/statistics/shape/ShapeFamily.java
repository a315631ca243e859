package io.snstream.statistics.shape;

import io.snstream.statistics.curve.ClosedForm;
import io.snstream.statistics.curve.CurvedModel;
import io.snstream.statistics.curve.DataRequirements;
import io.snstream.statistics.curve.Family;
import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.curve.Regression;
import io.snstream.statistics.curve.ReportedParameter;
import io.snstream.statistics.curve.Solution;
import io.snstream.statistics.formula.Formula;
import io.snstream.statistics.line.StraightLine;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.ModelDescriptor;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.numeric.Once;
import io.snstream.statistics.search.Parameter;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.StressScale;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** A {@link Shape} with a scatter, as the engine needs it. */
class ShapeFamily implements Family {
    /** Failures beyond the number of parameters, without which a curve can pass through them all. */
    private static final int SPARE_FAILURES = 2;

    private final Shape shape;
    private final Scatter scatter;
    private final Supplier<ClosedForm> distribution;
    private final Supplier<List<ReportedParameter>> reported;
    private final Supplier<List<Formula>> switches;

    ShapeFamily(Shape shape, Scatter scatter) {
        this.shape = shape;
        this.scatter = scatter;
        distribution = new Once<>(() -> ClosedForm.ofScore(shape.score(), scatter));
        reported = new Once<>(shape::reported);
        switches = new Once<>(() -> shape.switches().stream().map(Formula::new).toList());
    }

    /** For a shape that comes with either scatter. */
    Model modelWithScatter() {
        return new CurvedModel(
                shape.description().descriptor(scatter, StressScale.LOGARITHMIC, needs(), ModelDescriptor.Cost.MEDIUM),
                this::shortage,
                this::solve);
    }

    /** For a shape that comes with this scatter only. */
    Model onlyModel(ModelDescriptor.Cost cost) {
        return new CurvedModel(shape.description().descriptor(needs(), cost), this::shortage, this::solve);
    }

    private String needs() {
        return (shape.size() + SPARE_FAILURES) + " failures over " + shape.levels() + " levels"
                + (shape.needsStaticStrength() ? ", and the static strength" : "");
    }

    @Override
    public ClosedForm distribution(Observations data) {
        return distribution.get().knowing(data.knowns());
    }

    @Override
    public List<Parameter> parameters(Observations data) {
        return shape.parameters(data);
    }

    /** From the straight line with the same scatter, so that a shape that contains it can end no lower. */
    @Override
    public List<double[]> starts(Observations data) {
        Fit line = StraightLine.basquin(scatter, Assumptions.NONE)
                .fit(data.specimens())
                .orElseThrow();
        double location = Math.exp(scatter.logSurvival(0));
        double level = Math.log10(line.life(data.stress(0), location));
        return shape.starts(
                data,
                new Regression(
                        level,
                        (Math.log10(line.life(data.stress(data.halfSpan()), location)) - level) / data.halfSpan(),
                        Math.log10(line.life(data.stress(0), Math.exp(scatter.logSurvival(1)))) - level));
    }

    @Override
    public List<ReportedParameter> reported() {
        return reported.get();
    }

    @Override
    public Optional<String> shortage(Specimens specimens) {
        return DataRequirements.failures(specimens, "This curve", shape.size() + SPARE_FAILURES, shape.levels())
                .or(() -> shape.needsStaticStrength() ? DataRequirements.staticStrength(specimens) : Optional.empty())
                .or(() -> shape.shortage(specimens));
    }

    @Override
    public Observation draw(Observations data, double[] theta, double x, RandomGenerator random) {
        return Observation.failure(
                x, distribution(data).logLife(theta, x, random.nextDouble(Double.MIN_NORMAL, 1), data.longest()));
    }

    @Override
    public boolean proper(double[] theta, Observations data) {
        return !shape.unbounded(theta);
    }

    @Override
    public boolean acceptsSearchLimit() {
        return true;
    }

    @Override
    public List<Formula> switches() {
        return switches.get();
    }

    @Override
    public List<Integer> multimodalParameters(Observations data) {
        return shape.multimodalParameters();
    }

    private FitOutcome solve(Observations data) {
        return DataRequirements.fallingLine(
                data.specimens(),
                line -> Solution.search(this, data)
                        .map(solution -> CurvedModel.fitted(solution.explored()))
                        .orElseGet(() -> CurvedModel.notIdentifiable(shape.noMaximum())));
    }
}
