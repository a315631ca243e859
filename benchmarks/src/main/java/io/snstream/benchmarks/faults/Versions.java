package io.snstream.benchmarks.faults;

import java.util.HashMap;
import java.util.Map;

/** The highest version of each campaign that one source has shown. */
final class Versions {
    private final Map<String, Long> highest = new HashMap<>();
    private final String source;
    private final Findings findings;

    Versions(String source, Findings findings) {
        this.source = source;
        this.findings = findings;
    }

    void see(String campaign, long version) {
        long most = highest.merge(campaign, version, Math::max);
        findings.require(version == most, source + " showed " + campaign + " at " + version + " after " + most);
    }
}
