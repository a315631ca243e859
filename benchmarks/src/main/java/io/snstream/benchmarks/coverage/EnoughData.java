package io.snstream.benchmarks.coverage;

import static io.snstream.benchmarks.simulated.Campaigns.percent;
import static io.snstream.benchmarks.simulated.Campaigns.share;

import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.benchmarks.simulated.Campaigns;
import io.snstream.statistics.model.Scatter;
import io.snstream.statistics.plan.Plan;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Campaigns that follow the advice and stop when the data are enough, beside the usual plans. */
@Command(name = "enough", description = "Whether stopping at enough data is safe, and what the advice saves.")
public final class EnoughData implements Callable<Integer> {

    private static final List<SequentialCampaign.Case> CASES = List.of(
            new SequentialCampaign.Case(Scatter.LOGNORMAL, 0.25, 0, true),
            new SequentialCampaign.Case(Scatter.LOGNORMAL, 0.25, 0.3, true),
            new SequentialCampaign.Case(Scatter.LOGNORMAL, 0.25, 0.7, true),
            new SequentialCampaign.Case(Scatter.LOGNORMAL, 0.45, 0.3, true),
            new SequentialCampaign.Case(Scatter.WEIBULL, 0.2, 0, true),
            new SequentialCampaign.Case(Scatter.WEIBULL, 0.2, 0.3, true),
            new SequentialCampaign.Case(Scatter.LOGNORMAL, 0.25, 0.3, false));

    private static final List<Double> JUDGED = List.of(SequentialCampaign.LOWEST, 320.0, SequentialCampaign.HIGHEST);
    private static final double PRECISION = 1.5;
    private static final int ASKED_AT = 6;
    private static final int MAX_SPECIMENS = 100;
    private static final double CYCLES_IN_HOUR = 36_000;

    @Option(names = "--campaigns", description = "In each case. Default: ${DEFAULT-VALUE}.")
    int campaigns = ShortForm.choose(10_000, 300);

    @Override
    public Integer call() {
        boolean met = true;
        System.out.println(
                "| Scatter | sigma | Run-outs | Stopped | Specimens | Curve holds | Borderline passes | Forecast within two | Within its range | Mean range |\n|---|---|---|---|---|---|---|---|---|---|");
        for (SequentialCampaign.Case material : CASES) {
            ProgressLog.step("Stopping at enough data, case %d of %d", CASES.indexOf(material) + 1, CASES.size());
            List<Stop> all = stops(material, campaigns);
            List<Stop> stopped =
                    all.stream().filter(stop -> !stop.holds.isEmpty()).toList();
            DoubleSummaryStatistics holds = IntStream.range(0, JUDGED.size())
                    .mapToDouble(i -> share(stopped, stop -> stop.holds.get(i)))
                    .summaryStatistics();
            double inRange = share(all, Stop::inRange);
            System.out.printf(
                    Locale.ROOT,
                    "%s%,d | %.1f | %s to %s | %s | %s | %s | %.1f |%n",
                    material.cells(),
                    stopped.size(),
                    stopped.stream().mapToInt(Stop::specimens).average().orElseThrow(),
                    percent(holds.getMin()),
                    percent(holds.getMax()),
                    percent(1 - holds.getMin()),
                    percent(share(all, Stop::foreseen)),
                    percent(inRange),
                    all.stream().mapToInt(Stop::rangeWidth).average().orElseThrow());
            met &= holds.getMin() >= 0.94 - ShortForm.samplingError(0.94, stopped.size())
                    && inRange >= 0.9 - ShortForm.samplingError(0.9, campaigns);
        }
        System.out.println(
                "\n| Scatter | sigma | Run-outs | Precision | Advice | Four levels | Spread evenly |\n|---|---|---|---|---|---|---|");
        for (SequentialCampaign.Case material : CASES.subList(0, 4)) {
            met &= compare(material, PRECISION);
            met &= compare(material, 1);
        }
        return met ? 0 : 1;
    }

    static List<Stop> stops(SequentialCampaign.Case material, int count) {
        return Campaigns.simulate(count, 1, random -> {
            SequentialCampaign campaign = new SequentialCampaign(material, PRECISION, random);
            int forecast = -1;
            List<Integer> range = List.of(-1, -1);
            while (!campaign.meets(name -> true)) {
                if (campaign.count() == MAX_SPECIMENS) {
                    return new Stop(MAX_SPECIMENS, false, false, 0, List.of());
                }
                Plan plan = campaign.plan();
                if (campaign.count() == ASKED_AT && plan.specimensToGo().isPresent()) {
                    forecast = ASKED_AT + plan.specimensToGo().getAsInt();
                    range = plan.specimensToGoRange();
                }
                campaign.test(plan.nextStress().orElseThrow());
            }
            return new Stop(
                    campaign.count(),
                    Math.abs(campaign.count() - forecast) <= 2,
                    range.get(0) <= campaign.count() - ASKED_AT && campaign.count() - ASKED_AT <= range.get(1),
                    range.get(1) - range.get(0),
                    JUDGED.stream().map(campaign::holds).toList());
        });
    }

    /** The even spread halves its gaps in turn, so that it is even wherever it stops. */
    private boolean compare(SequentialCampaign.Case material, double precision) {
        ProgressLog.step("Comparing plans, case %d at a precision of %.1f", CASES.indexOf(material) + 1, precision);
        double[] advice = cost(
                material, precision, campaign -> campaign.plan().nextStress().orElseThrow());
        double[] levels = cost(material, precision, campaign -> at(new int[] {3, 0, 2, 1}[campaign.count() % 4] / 3.0));
        double[] spread = cost(
                material,
                precision,
                campaign -> at(
                        campaign.count() == 0
                                ? 1
                                : Integer.toUnsignedLong(Integer.reverse(campaign.count() - 1)) / 0x1p32));
        System.out.println(material.cells() + precision + " | "
                + Stream.of(advice, levels, spread)
                        .map(cost -> String.format(Locale.ROOT, "%.1f, %.0f h", cost[0], cost[1]))
                        .collect(Collectors.joining(" | "))
                + " |");
        return advice[0] <= Math.min(levels[0], spread[0]);
    }

    /** The mean specimens and rig hours at 10 Hz, up to the failures and the precision.  */
    private double[] cost(
            SequentialCampaign.Case material, double precision, ToDoubleFunction<SequentialCampaign> next) {
        List<SequentialCampaign> all = Campaigns.simulate(campaigns, 2, random -> {
            SequentialCampaign campaign = new SequentialCampaign(material, precision, random);
            while (!campaign.meets(List.of("failures", "precision")::contains)) {
                campaign.test(next.applyAsDouble(campaign));
            }
            return campaign;
        });
        return new double[] {
            all.stream().mapToInt(SequentialCampaign::count).average().orElseThrow(),
            all.stream().mapToDouble(SequentialCampaign::cycles).average().orElseThrow() / CYCLES_IN_HOUR
        };
    }

    private static double at(double share) {
        return SequentialCampaign.LOWEST * Math.pow(SequentialCampaign.HIGHEST / SequentialCampaign.LOWEST, share);
    }

    /** {@code holds} is empty for a campaign that never had enough. */
    record Stop(int specimens, boolean foreseen, boolean inRange, int rangeWidth, List<Boolean> holds) {}
}
