package io.snstream.statistics.plan;

/**
 * A stress at which a test could be run.
 *
 * @param chance that it fails before the run-out count
 * @param tested whether it is a level already, and {@code failing} whether that has a failure
 */
record CandidateLevel(double stress, double chance, boolean tested, boolean failing) {

    CandidateLevel afterFailure() {
        return new CandidateLevel(stress, chance, true, true);
    }
}
