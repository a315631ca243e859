package io.snstream.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.ingest.reading.Reading;
import io.snstream.schemas.event.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reader says of testdata/hard-files. HardFileFitsTest in standalone holds their fits to SciPy's. */
class HardFilesTest {

    private static byte[] file(String name) throws IOException {
        return Files.readAllBytes(Path.of(System.getProperty("snstream.root"), "testdata/hard-files", name));
    }

    @ParameterizedTest
    @CsvSource({
        "wavematrix-de.trends.csv, 200 13471 failure, MPa, 0.1, column=stress=6, column=cycles=1",
        "wavematrix-de.trends.csv, 200 13471 failure, MPa, 0.1, column=stress=Spannung:Maximum (MPa), column=cycles=2",
        "peak-log.csv, 299 736 failure, MPa, -1, column=stress=2, column=cycles=1",
        "testsuite.txt, 12 36541 failure, kN, 0.1, column=load=2, column=cycles=1",
        "testsuite.txt, 12 36541 failure, kN, 0.1, column=stress=2, outcome=failure"
    })
    void aLogIsOneTestWhateverColumnsAreNamed(
            String name, String test, String unit, double ratio, String option, String other) throws IOException {
        for (Reading reading : new Reading[] {Readings.read(file(name)), Readings.read(file(name), option, other)}) {
            assertThat(Readings.brief(reading)).isEqualTo(test);
            assertThat(Readings.results(reading).get(0).unit()).isEqualTo(unit);
            assertThat(Readings.results(reading).get(0).rRatio()).isEqualTo(ratio);
        }
    }

    @Test
    void noOptionForAMissingOutcomeSilencesTheCheckOfTheTopCount() throws IOException {
        byte[] file = file("flag-hides-runouts.csv");
        Fault fault = Readings.refusal(file, "outcome=failure");

        assertThat(fault.message()).contains("3 specimens end at 10,000,000", "--runout-at 10000000 if");
        assertThat(Readings.refusal(file, "column=ignore=3").message()).isEqualTo(fault.message());
        for (String option : new String[] {"runoutAt=2e7", "column=runout=3"}) {
            assertThat(Readings.read(file, option).account().warnings())
                    .anyMatch(warning -> warning.contains("10,000,000 cycles, the top count"));
        }
    }

    @Test
    void theSummarySaysWhatWasUnderstoodAndWhatWasLeftOut() throws IOException {
        assertThat(Readings.read(file("flag-hides-runouts.csv"), "runoutAt=1e7")
                        .account()
                        .summary())
                .containsExactly(
                        "Columns: stress from \"Stress (MPa)\", cycles from \"Cycles\".",
                        "Measure of stress: not stated. Unit: MPa. R: not stated.",
                        "Outcomes: 7 failures, 3 run-outs, told apart by assuming failure in 10 rows with no stated outcome, but runout from 10,000,000 cycles.",
                        "Left out: \"Polished\" (1, 0).");
        assertThat(Readings.read(file("censor-FC.csv")).account().summary())
                .contains(
                        "Outcomes: 7 failures, 3 run-outs, told apart by the column \"Censor\" (F = failure, C = runout).");
    }
}
