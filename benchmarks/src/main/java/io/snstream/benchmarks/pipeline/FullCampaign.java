package io.snstream.benchmarks.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.harness.Http;
import io.snstream.ingest.input.CampaignSizes;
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

    /** How many specimens are corrected: the most whose histories a report keeps. */
    private static final int CORRECTED = 4500;

    @Override
    public Integer call() throws InterruptedException, IOException {
        try (BenchmarkServer bench = BenchmarkServer.start()) {
            Http http = bench.server().http();
            String models = ShortForm.choose("", ", \"models\": [\"basquin-lognormal\"]");
            http.send("PUT", "/api/v1/campaigns/full-0/settings", "{\"unit\": \"ksi\"" + models + "}");
            ProgressLog.step("Sending the results and waiting for the complete report");
            List<ObjectNode> results = Workloads.results("full", 1, CampaignSizes.MAX_SPECIMENS)
                    .map(FullCampaign::padded)
                    .toList();
            LoadRun loadRun = bench.loadRun()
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
                    loadRun.largestRecord() / 1e6,
                    loadRun.secondsToComplete(),
                    (refused - start) / 1e6,
                    more.body());
            return more.statusCode() == REFUSED ? 0 : 1;
        }
    }

    /**
     * Pads the specimen's name, which a report repeats most, up to the size limit. The unit makes the report convert
     * it.
     */
    private static ObjectNode padded(ObjectNode result) {
        String campaign = result.remove("campaign").asText();
        int room = CampaignSizes.MAX_BYTES / CampaignSizes.MAX_SPECIMENS - Json.write(result.put("unit", "MPa")).length;
        return result.put("specimen", result.get("specimen").asText() + "x".repeat(room))
                .put("campaign", campaign);
    }
}
