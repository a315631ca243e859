package io.snstream.statistics.duplex;

import io.snstream.statistics.curve.Observation;
import io.snstream.statistics.curve.Observations;
import io.snstream.statistics.specimen.Origin;
import io.snstream.statistics.specimen.Sample;
import io.snstream.statistics.specimen.Specimens;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Each branch is a line of its own, and so needs three failures over two stress levels. */
final class BranchRequirements {
    private static final int FAILURES = 3;
    private static final String NEED = "Each branch of a duplex curve needs three failures over two stress levels";

    private BranchRequirements() {}

    /** What is lacking, whichever origins the failures that have not been examined turn out to have. */
    static Optional<String> shortage(Specimens specimens) {
        Sample failures = specimens.failures();
        if (failures.size() < 2 * FAILURES || !specimens.failuresSpanLevels()) {
            return Optional.of(NEED + ", and the campaign has " + failures.size() + " over "
                    + specimens.failureLevelEnds().size()
                    + " in all. Test more specimens: some at high stress, and some at low stress to very long lives.");
        }
        if (!carries(specimens, i -> failures.origin(i) != Origin.INTERNAL)) {
            return Optional.of(NEED + ", and too few started at the surface. Test at a higher stress.");
        }
        if (!carries(specimens, i -> failures.origin(i) != Origin.SURFACE)) {
            return Optional.of(NEED + ", and too few started inside. Test at a lower stress, to a much longer life.");
        }
        return Optional.empty();
    }

    /** Whether both branches have enough, with failures of unknown origin put where {@code likelier} says. */
    static boolean met(Observations data, Function<Observation, Origin> likelier) {
        List<Origin> origins = data.failures().stream()
                .map(failure -> failure.origin() == Origin.UNKNOWN ? likelier.apply(failure) : failure.origin())
                .toList();
        return carries(data.specimens(), i -> origins.get(i) == Origin.SURFACE)
                && carries(data.specimens(), i -> origins.get(i) == Origin.INTERNAL);
    }

    static boolean bothOriginsSeen(Observations data) {
        return data.failures().stream()
                        .map(Observation::origin)
                        .filter(origin -> origin != Origin.UNKNOWN)
                        .distinct()
                        .count()
                == 2;
    }

    private static boolean carries(Specimens specimens, IntPredicate member) {
        int count = 0;
        int levels = 0;
        int start = 0;
        for (int end : specimens.failureLevelEnds()) {
            int before = count;
            for (; start < end; start++) {
                count += member.test(start) ? 1 : 0;
            }
            levels += count > before ? 1 : 0;
        }
        return count >= FAILURES && levels >= 2;
    }
}
