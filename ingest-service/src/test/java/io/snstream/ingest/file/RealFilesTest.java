package io.snstream.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Reading;
import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as labs and rigs saved them. docs/validation.md credits them. */
class RealFilesTest {

    private static final Path FOLDER =
            Path.of(System.getProperty("snstream.data")).resolveSibling("lab-files");

    private static Reading read(String name, String... options) throws IOException {
        assumeTrue(Files.exists(FOLDER), "the labs' files are absent");
        return LabFile.read(Files.readAllBytes(FOLDER.resolve(name)), "c", Readings.options(options));
    }

    /** Where the load collapsed, the expected medians are those of the rows before, by Python's statistics module. */
    @ParameterizedTest
    @CsvSource({
        "wavematrix-en-40-2.trends.csv, outcome=failure, 2, 2, 3.241, -3.806, 0.0005",
        "wavematrix-en-25-2.trends.csv, , 46, 46, 2.5610, -3.1516, 0.0001",
        "wavematrix-en-15-10.trends.csv, , 127, 127, 2.7083, -1.0376, 0.0001",
        "wavematrix-en-15-1.trends.csv, , 702, 675, 2.3486, -1.6540, 0.0001",
        "wavematrix-fr-Essai1.steps.trends.csv, outcome=runout, 44911, 44911, 4.264, 0.438, 0.0005",
        "mts-es-cyclic.dat, outcome=running, 1000, 1000, -4.7, -61.2, 0.05",
        "mts-en-cyclic.dat, outcome=running, 1000, 1000, -5.2, -80.7, 0.05",
        "bluehill-cyclic-Specimen_RawData_1.csv, outcome=runout, 100, 100, 0.08, -1.68, 0.005"
    })
    void aLogGivesItsCountAndItsSteadyLoad(
            String name, String option, double last, double life, double maximum, double minimum, double tolerance)
            throws IOException {
        Reading reading = read(name, option);
        FileReading.Load load = reading.account().load();

        assertThat(load.lastCycle()).isEqualTo(last);
        assertThat(Readings.results(reading).get(0).cycles()).isEqualTo(life);
        assertThat(new double[] {load.maximum(), load.minimum()})
                .containsExactly(new double[] {maximum, minimum}, within(tolerance));
        if (option != null) {
            assertThatThrownBy(() -> read(name)).hasMessageContaining("pass --outcome");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wavematrix-en-M-4-D.steps.tracking.csv|no fatigue test. Its peak load is 2.82",
                "mts-en-tensile.dat|no fatigue test. Its peak load is 1003.2 N",
                "mts-de-specimen.dat|no fatigue test. Its peak load is -147.16",
                "sheet-pylife-fatigue-data-plain.csv|--runout-at 10000000",
                "sheet-pylife-Test_dat.xlsx|92 specimens end at",
                "sheet-ccfatigue-TST_2022-04_FA_metadata.xlsx|\"Tests\" of a workbook) has no column of cycles"
            })
    void aFileThatCannotBeFittedAsItIsSaysWhy(String name, String message) {
        assumeTrue(Files.exists(FOLDER), "the labs' files are absent");

        assertThatThrownBy(() -> read(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "sheet-rflm-datafile.txt, , 125, 10, 1",
        "sheet-pylife-fatigue-data-fractures.csv, , 30, 8, 1",
        "sheet-pylife-fatigue-data-plain.csv, runoutAt=1e7, 30, 8, 1",
        "sheet-pylife-Test_dat.xlsx, runoutAt=1e7, 452, 92, 1",
        "sheet-ccfatigue-AGG_sample_2022-09.csv, , 58, 0, 4"
    })
    void aSheetGivesItsSpecimens(String name, String option, int specimens, int runouts, int campaigns)
            throws IOException {
        Reading reading = read(name, option);

        assertThat(Readings.results(reading))
                .hasSize(specimens)
                .filteredOn(result -> result.outcome() == Outcome.RUNOUT)
                .hasSize(runouts);
        assertThat(reading.account().campaigns()).hasSize(campaigns);
    }
}
