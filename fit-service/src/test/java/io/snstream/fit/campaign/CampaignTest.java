package io.snstream.fit.campaign;

import static io.snstream.fit.Logs.report;
import static io.snstream.fit.Logs.result;
import static io.snstream.fit.Logs.warnings;
import static io.snstream.fit.Logs.withId;
import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CampaignTest {
    private static final LogRecord FIRST = result("A 300 100 failure");
    private static final LogRecord CORRECTED = result("A 300 200 failure");

    private static double cycles(Report report) {
        return report.specimens().get(0).result().cycles();
    }

    @Test
    void aLaterResultCorrectsAnEarlierOneAndBothStayInTheHistory() {
        Report report = report(FIRST, CORRECTED);

        assertThat(cycles(report)).isEqualTo(200);
        assertThat(report.specimens().get(0).history()).containsExactly(FIRST.result(), CORRECTED.result());
        assertThat(report.warnings()).isEmpty();
    }

    @Test
    void aHigherRevisionBeatsALaterArrivalAndTheReportSaysSo() {
        Report report = report(result("A 300 200 failure", "'revision':1"), FIRST);

        assertThat(cycles(report)).isEqualTo(200);
        assertThat(warnings(report)).containsExactly("result-overruled");
    }

    @Test
    void aStatedOutcomeBeatsProgressAndInferenceOfAnyRevision() {
        assertThat(cycles(report(
                        FIRST,
                        result("A 300 90 running", "'revision':5"),
                        result("A 300 95 failure", "'inferred':true", "'revision':5"))))
                .isEqualTo(100);
    }

    @Test
    void aSpecimenThatWasOnlyInferredToHaveFailedCanRunOn() {
        assertThat(report(result("A 300 95 failure", "'inferred':true"), result("A 300 150 running"))
                        .counts()
                        .running())
                .isEqualTo(1);
    }

    @Test
    void aRedeliveryCannotUndoACorrection() {
        Report report = report(withId("1", FIRST), withId("2", CORRECTED), withId("1", FIRST));

        assertThat(cycles(report)).isEqualTo(200);
        assertThat(report.version()).isEqualTo(3);
    }

    @Test
    void aResultThatEqualsTheCurrentOneChangesNothing() {
        assertThat(report(FIRST, FIRST).specimens()).isEqualTo(report(FIRST).specimens());
    }

    @Test
    void anotherTestUnderAnOldNameIsPointedOut() {
        assertThat(warnings(report(FIRST, result("A 250 10 running")))).containsExactly("name-reused");
        assertThat(warnings(report(FIRST, result("A 250 900 failure")))).containsExactly("name-reused");
        assertThat(warnings(report(FIRST, result("A 300 99 running")))).isEmpty();
    }

    @Test
    void specimensAreListedAsTheyFirstFinished() {
        Report report = report(
                result("D 1 1 running"),
                result("B 1 1 running"),
                result("C 1 1 running"),
                FIRST,
                result("B 1 2 runout"),
                CORRECTED);

        assertThat(report.specimens())
                .extracting(entry -> entry.result().specimen())
                .containsExactly("A", "B", "C", "D");
    }

    @Test
    void compactingAwayOldProgressNeverChangesTheReport() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            List<LogRecord> log = new ArrayList<>();
            Map<Object, LogRecord> compacted = new LinkedHashMap<>();
            for (int i = 0; i < 12; i++) {
                String outcome = random.nextInt(3) == 0 ? "failure" : "running";
                LogRecord record = result(
                        "AB".charAt(random.nextInt(2)) + " 300 " + random.nextInt(1, 4) + " " + outcome,
                        "'revision':" + random.nextInt(2),
                        "'inferred':" + random.nextBoolean());
                Object key = record.result().finished()
                        ? i
                        : record.result().specimen() + record.result().revision();
                log.add(record);
                compacted.remove(key);
                compacted.put(key, record);
            }
            Report expected = report(log);
            Report actual = report(List.copyOf(compacted.values()));
            assertThat(actual.specimens()).isEqualTo(expected.specimens());
            assertThat(actual.warnings()).isEqualTo(expected.warnings());
        }
    }
}
