package io.snstream.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Outline;
import java.util.function.Consumer;

/** Reports with no more than a test needs. */
public final class Outlines {

    private Outlines() {}

    public static Outline of(String campaign, long version, Consumer<ObjectNode> change) {
        return Outline.read(json(campaign, version, change));
    }

    public static byte[] json(String campaign, long version, Consumer<ObjectNode> change) {
        ObjectNode report = Json.read("""
                {"schemaVersion": 1, "campaign": "%s", "version": %d, "complete": true, "conditions": {}, "counts": {},
                 "specimens": [{"specimen": "A", "stress": 300, "cycles": 1e5, "outcome": "failure", "origin": "surface"}],
                 "models": {"basquin-lognormal": {"status": "fitted"}}, "unlistedModels": {}, "diagnostics": {},
                 "sufficiency": {"version": %2$d, "summary": "So.", "criteria": [], "warnings": []}, "warnings": []}""".formatted(campaign, version).getBytes(UTF_8), ObjectNode.class);
        change.accept(report.set("settings", Json.tree(Settings.DEFAULTS)));
        return Json.write(report);
    }
}
