package io.snstream.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.snstream.ingest.input.BadInputException;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Outcome;
import io.snstream.schemas.event.Result;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainTableTest {
    private static final String HEADER = "specimen,stress,cycles,outcome\n";

    private static Table read(String text) {
        return PlainTable.read(text.getBytes(UTF_8), "c");
    }

    @Test
    void aTableIsReadHoweverASpreadsheetSavedIt() {
        Table table = read(
                "\uFEFFOutcome, Cycles ,STRESS,specimen,r_ratio,Operator\r\n\r\nFailure,1.2E+06,310.5,\"A,1\",0.1,x\r\n,,,,,\r\nstatic,,900,B");

        assertThat(table.records())
                .extracting(LogRecord::result)
                .extracting(Result::specimen, Result::stress, Result::cycles, Result::outcome, Result::rRatio)
                .containsExactly(
                        tuple("A,1", 310.5, 1.2e6, Outcome.FAILURE, 0.1), tuple("B", 900.0, 1.0, Outcome.STATIC, null));
        assertThat(table.reading().ignoredColumns()).containsExactly("Operator");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,310,\"1,204\",failure|row 2, \"cycles\": must be a positive number",
                "A,310,1,204,failure|row 2: has 5 cells",
                "A,5d,100,failure|row 2, \"stress\"",
                "A,310,100|row 2, \"outcome\": is missing",
                "A,310,100,failure/A,300,200,failure|row 3, \"specimen\": \"A\" is also the name in row 2",
                "\"A,310,100,failure/B,300,200,failure|not valid CSV",
                "/|a header and no rows"
            })
    void aRowThatCouldBeMisreadIsRefused(String rows, String message) {
        assertThatThrownBy(() -> read(HEADER + rows.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anotherSeparatorOrEncodingIsRefusedWithTheCause() {
        assertThatThrownBy(() -> read(HEADER.replace(',', ';'))).hasMessageContaining("not semicolons");
        assertThatThrownBy(() -> PlainTable.read((HEADER + "ä,1,1,failure").getBytes(StandardCharsets.ISO_8859_1), "c"))
                .hasMessageContaining("row 2: this is not UTF-8");
    }
}
