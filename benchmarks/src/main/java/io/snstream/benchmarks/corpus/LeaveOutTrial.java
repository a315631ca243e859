package io.snstream.benchmarks.corpus;

import static java.util.Objects.requireNonNull;

import io.snstream.statistics.model.Fit;
import io.snstream.statistics.model.FitOutcome;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.Tolerance;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Fits a model to a part of a campaign, and counts the other failures that lie below its design curve. */
enum LeaveOutTrial {
    /** Interpolation: twelve specimens, drawn with a fixed seed. */
    RANDOM_TWELVE {
        @Override
        List<Specimen> kept(List<Specimen> all) {
            List<Specimen> shuffled = new ArrayList<>(all);
            Collections.shuffle(shuffled, new Random(1));
            return shuffled.subList(0, DRAWN);
        }
    },
    /** Extrapolation: without the lowest quarter of the failures' stresses, and all specimens below them. */
    WITHOUT_LOWEST_QUARTER {
        @Override
        List<Specimen> kept(List<Specimen> all) {
            double[] failed = all.stream()
                    .filter(Specimen::failed)
                    .mapToDouble(Specimen::stress)
                    .sorted()
                    .toArray();
            return all.stream()
                    .filter(test -> failed.length > 0 && test.stress() > failed[failed.length / 4])
                    .toList();
        }
    };

    /** Smaller campaigns take no part. */
    static final int MIN_SPECIMENS = 14;

    private static final int DRAWN = 12;

    abstract List<Specimen> kept(List<Specimen> all);

    /** Every design life counts, usable or not. A plain bound lies above the calibrated one of a headline. */
    Count run(Model model, boolean calibrated, Specimens campaign, Tolerance tolerance) {
        List<Specimen> all = Stream.concat(campaign.failures().list().stream(), campaign.runouts().list().stream())
                .toList();
        List<Specimen> kept = kept(all);
        List<Specimen> omitted = new ArrayList<>(campaign.failures().list());
        kept.forEach(omitted::remove);
        Specimens part = campaign.replacedBy(kept);
        if (!(model.fit(part) instanceof FitOutcome.Fitted fitted)) {
            return Count.NONE;
        }
        return fitted.fit().settled(plain -> {
            Fit fit = calibrated ? plain.calibrated() : plain;
            Map<Double, Double> lives = new HashMap<>();
            omitted.forEach(
                    test -> lives.computeIfAbsent(test.stress(), stress -> fit.characteristicLife(stress, tolerance)));
            return new Count(
                    1,
                    omitted.size(),
                    omitted.stream()
                            .filter(test -> test.cycles() < requireNonNull(lives.get(test.stress())))
                            .count(),
                    part.runouts().size() == 0 && lives.containsValue(Double.POSITIVE_INFINITY) ? 1 : 0);
        });
    }

    /** {@code endless} counts the fits that gave an endless design life without a run-out. */
    record Count(long fits, long omitted, long below, long endless) {
        static final Count NONE = new Count(0, 0, 0, 0);

        Count plus(Count other) {
            return new Count(fits + other.fits, omitted + other.omitted, below + other.below, endless + other.endless);
        }

        double share() {
            return omitted == 0 ? 0 : (double) below / omitted;
        }
    }
}
