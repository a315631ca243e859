package io.snstream.ingest.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultReaderTest {
    private static final String GOOD =
            "{'campaign':'c','specimen':'A','stress':310,'cycles':5000000000,'outcome':'failure','colour':'red'}";

    private static List<LogRecord> read(String json) {
        return ResultReader.read(json.replace('\'', '"').getBytes(UTF_8));
    }

    @Test
    void oneResultAnArrayAndJsonLinesAreReadAlike() {
        LogRecord one = read(GOOD).get(0);

        assertThat(one.result().cycles()).isEqualTo(5e9);
        assertThat(read("[" + GOOD + "," + GOOD + "]")).containsExactly(one, one);
        assertThat(read("\uFEFF" + GOOD + "\r\n\r\n" + GOOD + "\n")).containsExactly(one, one);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'stress':310|'stress':-310|item 2, \"stress\": must be a positive number",
                "'stress':310|'stress':NaN|item 2, \"stress\": must be a positive number",
                "'stress':310|'stress':1e999|item 2, \"stress\": must be a positive number",
                "'stress':310|'stress':'310'|item 2, \"stress\": must be a positive number",
                "'stress':310|'stress':310,'stress':31|Duplicate field",
                "'cycles':5000000000,|``|item 2, \"cycles\": is missing",
                "failure|broken|item 2, \"outcome\": must be one of failure, runout",
                "'c'|'a/b'|item 2, \"campaign\"",
                "'A'|'\\ud800'|item 2, \"specimen\"",
                "'red'}|'red'|item 2 (line 2"
            })
    void aFaultIsNamedWithItsItemAndField(String good, String bad, String message) {
        assertThatThrownBy(() -> read(GOOD + "\n" + GOOD.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStaticTestNeedsNoCycles() {
        assertThat(read("{'campaign':'c','specimen':7,'stress':900,'outcome':'static'}")
                        .get(0)
                        .result())
                .extracting(Result::specimen, Result::cycles)
                .containsExactly("7", 1.0);
    }

    @Test
    void damagedBytesEndInResultsOrARefusal() {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            byte[] bytes = ("[" + GOOD + "]").replace('\'', '"').getBytes(UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            try {
                assertThat(ResultReader.read(Arrays.copyOf(bytes, bytes.length - random.nextInt(2))))
                        .hasSize(1);
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(2500, 4999);
    }
}
