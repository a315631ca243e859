package io.snstream.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Reading;
import io.snstream.schemas.event.Measure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A backslash in a table stands for a line end. */
class TablesTest {

    private static final String SAME = "310.5 1204000 failure, 280 10000000 runout";

    private static Reading read(String table, String... options) {
        return Readings.read(table.replace('\\', '\n'), options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "specimen,stress,cycles,outcome\\A,310.5,1204000,failure\\B,280,1e7,runout",
                "Outcome, Cycles ,STRESS,specimen,Operator\r\\\r\\Failure,1.204E+06,310.5,\"A,1\",x\r\\,,,,\r\\Run-out,10000000,280,B",
                "Versuchsreihe 7\\\\Probe;Spannung [N/mm²];Schwingspiele;Bemerkung\\A;310,5;1.204.000;Bruch\\B;280;10.000.000;Durchläufer",
                "Éprouvette\tContrainte (MPa)\tNombre de cycles\tRupture\\A\t310,5\t1 204 000\toui\\B\t280\t10\u00a0000\u00a0000\tnon",
                "Probeta;Tensión máxima;Ciclos;Observaciones\\A;310,5;1204000;\\B;280;10000000;sin rotura",
                "Stress S [Mpa],Cycles N [-]\\310.5,\"1,204,000\"\\280,\">10,000,000\"",
                "sep=;\\S;kcycles;Censored\\MPa;;\\310.5;1204;0\\280;10000;1",
                "stress_MPa,Reversals to failure (2Nf),Run out\\310.5,2408000,\\280,2e7,x",
                "# A title, with a comma\\# stress, flag (1 = failure), cycles\\310.5 1 1204000\\280 0 10000000",
                "Stress amplitude    N [10^6]    Remarks\\310.5    1.204    broke at the weld\\280    10    no failure, stopped",
                "Force (kN),Width (mm),Thickness (mm),Nf,failed\\6.21,10,2,1204000,TRUE\\5.6,10,2,1e7,FALSE\\Mean,5.9,,5e6,",
                "[{\"stress\": 310.5, \"cycles\": 1204000, \"runout\": false}, {\"stress\": 280, \"cycles\": 1e7, \"runout\": true}]",
                "{\"stress\": 310.5, \"cycles\": 1204000, \"outcome\": \"failure\"}\\{\"stress\": 280, \"cycles\": 1e7, \"outcome\": \"runout\"}"
            })
    void oneTableIsReadAlikeHoweverItWasWrittenAndEncoded(String table) {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                byte[] file = table.replace("\\", end).getBytes(Charset.forName(charset));

                assertThat(Readings.brief(LabFile.read(file, "c", Options.NONE)))
                        .as(charset)
                        .isEqualTo(SAME);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stress;cycles\\310;1,204|could be 1204 or 1.204; pass --decimal|decimal=point|310 1204 failure",
                "stress,cycles\\310,34.200|pass --decimal|decimal=comma|310 34200 failure",
                "stress,cycles,status\\310,5,1\\280,9,0|--column runout=3|column=failed=3|310 5 failure, 280 9 runout",
                "stress,cycles,delta\\310,5,0\\280,9,1|--column runout=3|column=runout=delta|310 5 failure, 280 9 runout",
                "Smax,Sa,N\\200,90,51|could each be the stress|column=stress=Sa|90 51 failure",
                "S,N\\310,5\\280,1e7\\270,10000031|--runout-at 10000000|runoutAt=1e7|310 5 failure, 280 10000000 runout, 270 10000031 runout",
                "S,N\\280,2e6\\270,2e6|--runout-at 2000001|runoutAt=2000001|280 2000000 failure, 270 2000000 failure",
                "mean stress,cycles\\100,51|no column of stress|column=stress=1|100 51 failure"
            })
    void whatCouldBeReadInTwoWaysIsRefusedWithTheOptionThatSettlesIt(
            String table, String message, String option, String reading) {
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(Readings.brief(read(table, option))).isEqualTo(reading);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "specimen,stress,cycles,outcome\\A,310,1,204,failure|row 2: has 5 cells",
                "stress,cycles,remark\\310,1,204|split over two cells",
                "stress,cycles\\5d,100|row 2, \"stress\": \"5d\" is no number",
                "stress,cycles,outcome\\310,100,failure\\300,200,|row 3, \"outcome\": is missing",
                "stress,cycles,outcome\\310,100,passed|must be an outcome",
                "stress,cycles,outcome\\310,>100,failure|could be failure or runout",
                "stress,cycles,remark\\310,100,test stopped|could be failure or runout",
                "stress,cycles,remark\\310,100,retested run-out|could be failure or runout",
                "stress,cycles\\310,101\\R = -1,\\300,201|has no R ratio",
                "stress,cycles\\310,101\\-300,201\\290,301|another sign",
                "Cycle,Force\\1,9\\10,9\\100,9\\1000,9\\1,8\\10,8\\100,8\\900,8|the count falls",
                "<html><table>|HTML or XML",
                "stress,cycles [min]\\310,5.2|is not known",
                "load,area,cycles\\3,20,51|needs a unit",
                "stress,cycles\\\"310,100\\300,200|not valid CSV",
                "stress,cycles|no rows",
                "\\|empty"
            })
    void whatCouldBeMisreadIsRefused(String table, String message) {
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "strain, 0.7, 0.7",
        "Strain amplitude [%], 0.7, 0.007",
        "strain (µm/m), 7000, 0.007",
        "strain [mm/mm], 0.007, 0.007",
        "strain [V], 7, "
    })
    void strainIsAPlainRatioOrIsLeftOut(String heading, String cell, Double strain) {
        var reading = read("name,stress,cycles," + heading + "\\A,310,51," + cell);

        assertThat(Readings.results(reading).get(0).strain()).isEqualTo(strain);
        assertThat(reading.account().warnings()).hasSize(strain == null ? 1 : 0);
    }

    @Test
    void ratiosAndMaterialsBecomeCampaignsAndRepeatedNamesStayApart() {
        String table =
                "Name,Material,R,Smax,N,Result\\A,Steel,0.1,300,11,F\\A,Steel,0.11,300,12,F\\B,Steel,-1,200,13,F\\T,Steel,,900,,static\\C,Al 7075,0.1,100,14,F";

        assertThat(read(table).records())
                .extracting(record -> record.campaign() + " " + record.result().specimen())
                .containsExactly(
                        "c-Steel-R0.11 A",
                        "c-Steel-R0.11 A (2)",
                        "c-Steel-R-1 B",
                        "c-Steel-R-1 T",
                        "c-Steel-R0.11 T",
                        "c-Al-7075 C");
        assertThat(read(table).account().warnings()).singleElement().asString().contains("row 3");
        assertThat(read(table, "together=true").account().campaigns()).containsOnlyKeys("c");
        assertThat(Readings.results(read(table)).get(0).measure()).isEqualTo(Measure.MAXIMUM);
    }

    @Test
    void aTableWithoutHeadingsIsReadByNumbers() {
        assertThat(Readings.brief(
                        read("310.5 1204000 0\\280 1e7 1", "column=stress=1", "column=cycles=2", "column=runout=3")))
                .isEqualTo(SAME);
    }

    @Test
    void aWorkbookGivesItsOneSheetOfResultsOrAsksWhich() throws IOException {
        String table = "A title/Stress,Cycles,Comment/310.5,1204000,/280,10000000,RunOut";

        assertThat(Readings.brief(LabFile.read(Readings.workbook("Lab,Rig/1,2", table), "c", Options.NONE)))
                .isEqualTo(SAME);
        byte[] two = Readings.workbook("S,N/1,2", table);
        assertThatThrownBy(() -> LabFile.read(two, "c", Options.NONE)).hasMessageContaining("--sheet");
        assertThat(Readings.brief(LabFile.read(two, "c", Readings.options("sheet=S2"))))
                .isEqualTo(SAME);
    }

    @Test
    void filesPastTheLimitsAreRefused() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int i = 0; i < 100; i++) {
                zip.write(new byte[1 << 20]);
            }
        }

        assertThatThrownBy(() -> LabFile.read(bomb.toByteArray(), "c", Options.NONE))
                .hasMessageContaining("32 MiB unpacked");
        assertThatThrownBy(() -> read("S,N\\" + "1,2\\".repeat(2_000_000))).hasMessageContaining("20,000 results");
        assertThatThrownBy(() -> read("S,N\\" + "1,2\\".repeat(3_000_000))).hasMessageContaining("10 MiB");
        assertThatThrownBy(() -> read(",".repeat(9_000_000))).hasMessageContaining("65,536 characters");
        assertThatThrownBy(() -> read("S,N\\\"" + "\\".repeat(9_000_000))).hasMessageContaining("not valid CSV");
        assertThatThrownBy(() -> read("[{\"a\": [" + "{},".repeat(3_000_000) + "{}]}]"))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> read(Readings.trends(3, i -> 1) + "1".repeat(200_000)))
                .hasMessageContaining("65,536 characters");
    }

    @Test
    void theUnitIsFoundAmongOtherWords() {
        for (String heading : List.of("S (MPa) (R=0.1);N", "S [Mpa];N\\-;-", "S;N\\[MPa];cycles", "S in MPa;N")) {
            assertThat(Readings.results(read(heading + "\\310;51")).get(0).unit())
                    .as(heading)
                    .isEqualTo("MPa");
        }
    }
}
