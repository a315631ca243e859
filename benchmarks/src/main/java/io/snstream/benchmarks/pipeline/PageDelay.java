package io.snstream.benchmarks.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.run.ProgressLog;
import io.snstream.benchmarks.run.ShortForm;
import io.snstream.harness.Http;
import io.snstream.schemas.Json;
import io.snstream.schemas.Topics;
import io.snstream.schemas.event.Receipt;
import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Times corrections to a campaign from the rigs' topic to every open page, with one page and with many in turn. */
@Command(name = "pages", description = "The delay from a result to 100 open pages, beside that to one.")
public final class PageDelay implements Callable<Integer> {
    private static final double MAX_RATIO = 2;
    private static final int MANY = 100;
    private static final String CAMPAIGN = "watched";

    @Parameters(paramLabel = "TABLE")
    Path table = Path.of("");

    private final int rounds = ShortForm.choose(5, 2);
    private final int warmUpRounds = ShortForm.choose(2, 1);
    private final int results = ShortForm.choose(20, 8);
    private long version;

    @Override
    public Integer call() throws IOException {
        try (BenchmarkServer bench = BenchmarkServer.start();
                var producer = bench.server().broker().producer()) {
            Http http = bench.server().http();
            String receipt = http.send("POST", "/api/v1/campaigns/" + CAMPAIGN + "/files", Files.readString(table))
                    .body();
            version = requireNonNull(
                    Json.read(receipt.getBytes(UTF_8), Receipt.class).versions().get(CAMPAIGN));
            List<Double> one = new ArrayList<>();
            List<Double> many = new ArrayList<>();
            for (int round = -warmUpRounds; round < rounds; round++) {
                ProgressLog.step("Round %d of %d", warmUpRounds + round + 1, warmUpRounds + rounds);
                (round < 0 ? new ArrayList<Double>() : one).addAll(delays(http, producer, 1));
                (round < 0 ? new ArrayList<Double>() : many).addAll(delays(http, producer, MANY));
            }
            double ratio = DelayProbe.percentile(many, 50) / DelayProbe.percentile(one, 50);
            System.out.println("| | Median | 99th percentile |\n|---|---|---|");
            System.out.println(DelayProbe.row("One page", one));
            System.out.println(DelayProbe.row(MANY + " pages", many));
            System.out.printf(
                    Locale.ROOT,
                    "%nThe medians are as %.2f to 1, for a report of %,d bytes.%n",
                    ratio,
                    settled(http).length());
            return ratio <= MAX_RATIO ? 0 : 1;
        }
    }

    /** The futures are ignored: a failed send shows as a version that never arrives. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private List<Double> delays(Http http, KafkaProducer<String, byte[]> producer, int count) throws IOException {
        List<Double> delays = new ArrayList<>();
        try (EventStreamClients pages = new EventStreamClients(http, CAMPAIGN, count)) {
            for (int i = 0; i < results; i++) {
                Result first = Json.read(settled(http).getBytes(UTF_8), Report.class)
                        .specimens()
                        .get(0)
                        .result();
                pages.drain();
                ObjectNode result = ((ObjectNode) Json.tree(first))
                        .put("campaign", CAMPAIGN)
                        .put("cycles", first.cycles() + 1);
                byte[] message = Json.write(result);
                long start = System.nanoTime();
                producer.send(new ProducerRecord<>(Topics.RIG_RESULTS, CAMPAIGN, message));
                pages.await(++version).forEach(arrival -> delays.add((arrival - start) / 1e6));
            }
        }
        return delays;
    }

    private String settled(Http http) {
        return http.report(CAMPAIGN, report -> report.complete() && report.version() == version);
    }
}
