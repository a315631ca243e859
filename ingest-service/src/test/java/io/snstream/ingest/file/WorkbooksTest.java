package io.snstream.ingest.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.snstream.ingest.reading.Reading;
import io.snstream.schemas.event.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formats and encodings, and their limits under the tests' heap of 256 MB. */
class WorkbooksTest {

    static byte[] saved(String name) throws IOException {
        return Files.readAllBytes(Path.of(System.getProperty("snstream.root"), "testdata/workbooks", name));
    }

    private static byte[] ods(String rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(("<d xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'><t:table t:name='A'>" + rows
                            + "</t:table></d>")
                    .getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    /** Each has a sheet of notes, a merged title, merged stresses, a formula, dates, percentages and booleans. */
    @ParameterizedTest
    @ValueSource(strings = {"lab.xlsx", "lab-iso-dates.xlsx", "lab-strict.xlsx", "lab.xls", "lab.ods"})
    void oneWorkbookIsReadAlikeInEveryFormat(String name) throws IOException {
        Reading reading = Readings.read(saved(name));

        assertThat(Readings.brief(reading))
                .isEqualTo("400 81200 failure, 400 120400 failure, 350.5 265300 failure, 260 6310000 runout");
        assertThat(Readings.results(reading))
                .extracting(
                        Result::specimen,
                        Result::strain,
                        result -> result.time().substring(0, 10))
                .startsWith(tuple("Prüf 1", 0.008, "2026-01-05"), tuple("Prüf 2", 0.008, "2026-01-06"));
        assertThat(reading.account().format()).isEqualTo(name.replaceFirst(".*\\.", ""));
        assertThat(reading.account().summary()).last().asString().contains("the sheet \"Notes\"");
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 试样编号, 应力幅(MPa), 循环次数, 结果, 断裂, 未断裂, 试样一",
        "Shift_JIS, 試験片番号, 応力振幅(MPa), 繰返し数, 結果, 破断, 打切り, 試験片ソ",
        "Shift_JIS, Specimen, Stress, Cycles, Result, 破断, 未破断, 表面",
        "Big5, 試樣, 應力(MPa), 壽命, 結果, 斷裂, 未斷, 甲",
        "windows-1251, Образец, Напряжение, Число циклов, Результат, разрушен, не разрушен, Б",
        "windows-1252, Probe, Spannung, Zyklen, Ergebnis, Bruch, Durchläufer, Prüfkörper"
    })
    void aCodePageIsKnownByItsWords(
            String charset,
            String name,
            String stress,
            String life,
            String outcome,
            String broke,
            String held,
            String first) {
        String table = String.join(",", name, stress, life, outcome) + "\r\n" + first + ",400,81200," + broke
                + "\r\nB,260,6310000," + held;
        Reading reading = Readings.read(table.getBytes(Charset.forName(charset)));

        assertThat(Readings.brief(reading)).isEqualTo("400 81200 failure, 260 6310000 runout");
        assertThat(Readings.results(reading).get(0).specimen()).isEqualTo(first);
    }

    @Test
    void theEncodingMayBeGiven() {
        byte[] file = "name,S,N\nŁódź,400,81200".getBytes(Charset.forName("windows-1250"));

        assertThat(Readings.results(Readings.read(file, "encoding=windows-1250"))
                        .get(0)
                        .specimen())
                .isEqualTo("Łódź");
    }

    @Test
    void repeatsAndNestingInAWorkbookAreBounded() throws IOException {
        String row =
                "<t:table-row t:number-rows-repeated='2000000000'><t:table-cell t:number-columns-repeated='%d'>%s</t:table-cell></t:table-row>";

        assertThat(Readings.refusal(ods(row.formatted(2, "<p>1</p>"))).message())
                .contains("20,000 results");
        assertThat(Readings.refusal(ods(row.formatted(2_000_000_000, "<p>1</p>")))
                        .message())
                .contains("250 columns");
        assertThat(Readings.refusal(ods(row.formatted(2_000_000_000, ""))).message())
                .contains("empty");
        assertThat(Readings.refusal(ods("<a>".repeat(5_000_000))).message()).contains("nested 100 deep");
        assertThat(Readings.refusal(ods(" ".repeat(33 << 20))).message()).contains("32 MiB unpacked");
    }

    @Test
    void anXlsFileHasTheSameLimits() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            var sheet = book.createSheet();
            for (int row = 0; row < 22_000; row++) {
                sheet.createRow(row).createCell(0).setCellValue(row);
            }
            book.write(bytes);
        }

        assertThat(Readings.refusal(bytes.toByteArray()).message()).contains("20,000 results");
    }
}
