package io.snstream.benchmarks.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.benchmarks.simulated.SpecimenTables;
import io.snstream.fit.analysis.Analysis;
import io.snstream.harness.Child;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sound report shows no fault, and each fault that is planted in it is found. */
class ReportFaultTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/models/basquin-lognormal/curve/0 | characteristic | null | ENDLESS_LIFE",
                "/models/basquin-lognormal/curve/20 | characteristic | 0 | HOLE",
                "/models/basquin-lognormal/curve/20 | characteristic | 1e9 | RISING",
                "/models/basquin-lognormal/strengths/0 | characteristic | 3 | MEANINGLESS",
                "/models/basquin-lognormal/curve/20 | usable | false | UNEXPLAINED",
                "/models/knee | status | \"failed\" | FAILED",
                "/sufficiency/criteria/1 | met | false | REPLICATION",
                "/sufficiency | specimensToGo | null | BAD_ADVICE"
            })
    void aPlantedFaultIsFound(String place, String field, String value, ReportFault fault) throws IOException {
        ObjectNode settings = Json.object();
        settings.putArray("models").add("basquin-lognormal").add("knee");
        Report sound = Analysis.of(SpecimenTables.campaign(Child.ROOT.resolve("testdata/awkward/plain.csv"), settings));
        ObjectNode changed = Json.read(Json.write(sound), ObjectNode.class);
        ((ObjectNode) changed.at(place))
                .set(
                        field,
                        Json.read(("[" + value + "]").getBytes(StandardCharsets.UTF_8), JsonNode.class)
                                .get(0));

        assertThat(ReportFault.values()).allMatch(any -> any.in(sound).isEmpty());
        assertThat(fault.in(Json.read(Json.write(changed), Report.class))).isNotEmpty();
    }
}
