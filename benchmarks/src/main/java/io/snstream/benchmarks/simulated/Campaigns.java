package io.snstream.benchmarks.simulated;

import io.snstream.benchmarks.run.ProgressLog;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** Repeats a simulation on all cores, with the same seeds however many there are. */
public final class Campaigns {
    private Campaigns() {}

    public static <T> List<T> simulate(int count, long seed, Function<RandomGenerator, T> campaign) {
        Runnable done = ProgressLog.counter(count);
        return Arrays.stream(new SplittableRandom(seed).longs(count).toArray())
                .parallel()
                .mapToObj(own -> {
                    T result = campaign.apply(new SplittableRandom(own));
                    done.run();
                    return result;
                })
                .toList();
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    public static <T> double share(List<T> all, Predicate<T> test) {
        return all.stream().filter(test).count() / (double) all.size();
    }
}
