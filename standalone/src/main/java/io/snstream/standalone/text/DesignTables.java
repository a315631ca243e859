package io.snstream.standalone.text;

import io.snstream.schemas.Words;
import io.snstream.schemas.report.CurvePoint;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Strength;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The headline's lives and strengths, with the Weibull design values beside lognormal ones. */
record DesignTables(Report report, ModelFit headline, Optional<ModelFit> weibull) {
    private static final int ROW_STEP = 7;
    private static final int DIGITS = 3;
    private static final int GIVEN_DIGITS = 9;

    String lives() {
        Columns table = new Columns();
        table.add(row(
                stressHeading(),
                List.of("median " + lifeUnit(), "its interval", "characteristic"),
                DesignTables::weibullHeading,
                false));
        List<CurvePoint> curve = headline.curve();
        int step = report.settings().at() == null ? ROW_STEP : 1;
        for (int i = 0; i < curve.size(); i += step) {
            CurvePoint point = curve.get(i);
            table.add(row(
                    Words.number(point.stress(), GIVEN_DIGITS),
                    List.of(
                            Words.life(point.median()),
                            Words.life(point.medianLower()) + " to " + Words.life(point.medianUpper()),
                            Words.designLife(point.characteristic())),
                    fit -> fit.curve().stream()
                            .filter(other -> other.stress() == point.stress())
                            .map(other -> Words.designLife(other.characteristic()))
                            .findFirst()
                            .orElse(""),
                    point.extrapolated()));
        }
        return table.text(0);
    }

    String strengths() {
        Columns table = new Columns();
        table.add(row(
                lifeUnit(),
                List.of("median " + stressHeading(), "characteristic"),
                DesignTables::weibullHeading,
                false));
        for (Strength strength : headline.strengths()) {
            table.add(row(
                    Words.grouped(strength.cycles(), GIVEN_DIGITS),
                    List.of(Words.number(strength.median(), DIGITS + 1), Words.designStress(strength.characteristic())),
                    fit -> fit.strengths().stream()
                            .filter(other -> other.cycles() == strength.cycles())
                            .map(other -> Words.designStress(other.characteristic()))
                            .findFirst()
                            .orElse(""),
                    strength.extrapolated()));
        }
        return table.text(0);
    }

    private List<String> row(
            String first, List<String> cells, Function<ModelFit, String> ofWeibull, boolean extrapolated) {
        List<String> row = new ArrayList<>(List.of(first));
        row.addAll(cells);
        weibull.map(ofWeibull).ifPresent(row::add);
        row.add(extrapolated ? "extrapolated" : "");
        return row;
    }

    private static String weibullHeading(ModelFit fit) {
        return fit.approximate() ? "if Weibull (approximate)" : "if Weibull";
    }

    private String stressHeading() {
        return new Labels(report).stressWithUnit();
    }

    private String lifeUnit() {
        return new Labels(report).life();
    }
}
