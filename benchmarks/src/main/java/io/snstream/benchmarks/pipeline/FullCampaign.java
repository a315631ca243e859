package io.snstream.benchmarks.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.harness.Http;
import io.snstream.ingest.input.Census;
import io.snstream.schemas.Json;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** The largest report that the limits let a campaign make, through every topic. */
@Command(name = "full", description = "A campaign at its limits, with all that makes a report large.")
public final class FullCampaign implements Callable<Integer> {
    private static final int REFUSED = 400;

    /** Of the specimens: as many as can keep their histories. */
    private static final int CORRECTED = 4500;

    @Override
    public Integer call() throws InterruptedException, IOException {
        try (Bench bench = Bench.start()) {
            Http http = bench.server().http();
            http.send("PUT", "/api/v1/campaigns/full-0/settings", "{\"unit\": \"ksi\"}");
            List<ObjectNode> results = Loads.results("full", 1, Census.MOST_SPECIMENS)
                    .map(FullCampaign::padded)
                    .toList();
            Flood flood = bench.flood()
                    .untilComplete()
                    .send(Stream.concat(
                            results.stream()
                                    .limit(CORRECTED)
                                    .map(result -> result.deepCopy().put("cycles", 1)),
                            results.stream()));
            long start = System.nanoTime();
            HttpResponse<String> more = http.send(
                    "POST",
                    "/api/v1/results",
                    results.get(0).put("specimen", "more").toString());
            long refused = System.nanoTime();
            System.out.printf(
                    Locale.ROOT,
                    "The report has %.1f MB and was complete after %.0f s. One more specimen got, after %.0f ms: %s%n",
                    flood.largestRecord() / 1e6,
                    flood.secondsToComplete(),
                    (refused - start) / 1e6,
                    more.body());
            return more.statusCode() == REFUSED ? 0 : 1;
        }
    }

    /** All the room goes to the name, which a report repeats most. Its unit makes the report convert it. */
    private static ObjectNode padded(ObjectNode result) {
        String campaign = result.remove("campaign").asText();
        int room = Census.MOST_BYTES / Census.MOST_SPECIMENS - Json.write(result.put("unit", "MPa")).length;
        return result.put("specimen", result.get("specimen").asText() + "x".repeat(room))
                .put("campaign", campaign);
    }
}
