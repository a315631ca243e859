package io.snstream.benchmarks.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.harness.Broker;
import io.snstream.schemas.Topics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;

/** Malformed records, as a faulty client might write them to the topics. */
final class MalformedRecords {
    private static final List<String> TOPICS = List.of(
            Topics.RIG_RESULTS, Topics.CAMPAIGN_LOG, Topics.REJECTED, Topics.FITS, Topics.REPORTS, Topics.ALERTS);

    private static final List<String> TEXTS = List.of(
            "",
            "null",
            "[]",
            "{}",
            "{\"schemaVersion\":1,\"campaign\":\"lab0-0\",\"version\":999999999}",
            "{\"schemaVersion\":1,\"campaign\":\"lab0-0\",\"result\":{\"specimen\":\"S0\",\"stress\":-1}}",
            "{\"schemaVersion\":1,\"campaign\":\"lab0-0\",\"result\":{\"spec",
            "[".repeat(100_000));

    private MalformedRecords() {}

    /** Uses a campaign's key, so that compaction would keep a malformed record in place of that campaign's report. */
    static void send(Broker broker, Random random) throws InterruptedException, ExecutionException {
        for (String topic : TOPICS) {
            byte[] noise = new byte[random.nextInt(200_000)];
            random.nextBytes(noise);
            List<byte[]> values = new ArrayList<>(Arrays.asList(noise, null));
            TEXTS.forEach(text -> values.add(text.getBytes(UTF_8)));
            broker.send(topic, "lab" + random.nextInt(4) + "-0", values);
        }
    }
}
