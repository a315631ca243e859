package io.snstream.standalone.text;

import static java.util.Objects.requireNonNull;

import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Settings;
import io.snstream.statistics.plan.Forecast;
import io.snstream.statistics.plan.Plan;
import java.util.List;

/** A test plan as a table, with what it assumes. */
public record PlanText(Settings settings, Plan plan, Forecast forecast) {

    private static final double SECONDS_IN_HOUR = 3600;

    public String text(double life, double slope, double scatter) {
        List<Double> range = requireNonNull(settings.range());
        double frequency = requireNonNull(settings.frequency());
        Columns table = new Columns();
        table.add(List.of("stress", "specimens", "run out", "mean cycles", "rig hours"));
        double hours = 0;
        for (Plan.Batch batch : plan.batches()) {
            double own = batch.specimens() * forecast.duration(batch.stress()) / frequency / SECONDS_IN_HOUR;
            hours += own;
            table.add(List.of(
                    Words.number(batch.stress(), 6),
                    Integer.toString(batch.specimens()),
                    Math.round(100 * (1 - batch.chance())) + "%",
                    Words.life(forecast.duration(batch.stress())),
                    Words.life(own),
                    batch.stress() < range.get(0) || batch.stress() > range.get(1)
                            ? "outside the range, for a factor of ten in life"
                            : ""));
        }
        return Terminal.wrapped("For " + Json.name(settings.purpose()) + ", to a precision of "
                        + Words.number(settings.precision(), 4) + ": "
                        + plan.batches().stream()
                                .mapToInt(Plan.Batch::specimens)
                                .sum() + " specimens at " + plan.batches().size()
                        + " levels, and about " + Words.number(hours, 2) + " rig hours.")
                + "\n\n" + table.text(0) + "\n\n"
                + Terminal.wrapped(
                        "This assumes a median life of " + Words.life(life) + " cycles at "
                                + Words.number(range.get(0), 6)
                                + " (--life), a slope of " + Words.number(slope, 4) + ", a scatter of "
                                + Words.number(scatter, 4) + " decades, "
                                + Words.number(frequency, 4) + " Hz (--frequency), and "
                                + (settings.runout() == null
                                        ? "no run-outs"
                                        : "run-outs at " + Words.life(settings.runout()))
                                + " (--runout). Begin at the top, and let the campaign's report correct the plan as results arrive.");
    }
}
