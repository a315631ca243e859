package io.snstream.benchmarks.faults;

import java.util.HashMap;
import java.util.Map;

/** The highest version of each campaign that one source has shown. */
final class VersionCheck {
    private final Map<String, Long> highest = new HashMap<>();
    private final String source;
    private final FaultRunResults results;

    VersionCheck(String source, FaultRunResults results) {
        this.source = source;
        this.results = results;
    }

    void see(String campaign, long version) {
        long highestSeen = highest.merge(campaign, version, Math::max);
        results.require(
                version == highestSeen, source + " showed " + campaign + " at " + version + " after " + highestSeen);
    }
}
