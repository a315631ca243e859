package io.snstream.ingest.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzTest {

    private static final int ROUNDS = Integer.getInteger("snstream.fuzz", 600);
    private static final String[] SNIPPETS = {
        "\"",
        ",",
        ";",
        "\t",
        "\n",
        "\r",
        " ",
        "-",
        ".",
        "0",
        "1e999",
        "#",
        ">",
        "(",
        "[",
        "]",
        "{",
        "é",
        "9999999999999999999999",
        "Load",
        "R",
        "1e-320",
        "runout"
    };

    static List<byte[]> samples() throws IOException {
        List<byte[]> samples = new ArrayList<>(Stream.of(
                        "Title\nProbe;Material;R;Spannung [MPa];kcycles;Durchläufer;Bemerkung\nA;x;0,1;310,5;1.204;0;Bruch\nA;y;-1;280;>10.000;1;\n",
                        "# Load (kN), area, N\n3.5 20 1e5\n3.1 20 2e6\n",
                        "[{\"stress\": 310.5, \"cycles\": 1204000, \"outcome\": \"failure\", \"revision\": 1}]",
                        "a,,,b,\nSmax,Smin,N,Smax,Smin,N\n-4,-40,81*,4,1,7\n* run-out\nc\n-3,-30,92,3,1,9\n",
                        "Title\n400 MPa,,350 MPa\n81,RO,92\n83,,>97\n",
                        "Cycle,Force\n-,kN\n1,4\n1,1\n10,4\n10,1\n20,4\n20,1\n50,4\n50,1\n51,0\n51,0\n",
                        Readings.trends(12, i -> i < 11 ? 4 : 0),
                        "MTS793|MPT|ENU\n\nData\t\tTime:\t1\nTime\tForce\tCount\ns\tN\tsegments\n"
                                + IntStream.range(0, 20)
                                        .mapToObj(i -> "1\t" + (i % 2 * 5 + 1) + ",5\t" + i + "\n")
                                        .collect(Collectors.joining()),
                        "Dimension : Area,\"18.1\",mm^2\n\nTime,Load,Cycle Count\n(sec),(N),\n"
                                + IntStream.range(0, 20)
                                        .mapToObj(i -> "\"0\",\"" + i % 2 + "\",\"" + i / 2 + "\"\n")
                                        .collect(Collectors.joining()))
                .map(text -> text.getBytes(UTF_8))
                .toList());
        samples.add(Readings.workbook("S,N/310,51/280,99"));
        samples.add(WorkbooksTest.saved("lab.xls"));
        samples.add(WorkbooksTest.saved("lab.ods"));
        return samples;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aDamagedFileEndsInResultsOrInARefusal(byte[] sample) {
        Options options = Readings.options("outcome=failure");
        assertThat(LabFile.read(sample, "c", options).records()).isNotEmpty();
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] file = sample;
            for (int changes = 1 + random.nextInt(4); changes > 0 && file.length > 0; changes--) {
                file = damaged(file, random);
            }
            byte[] damaged = file;
            Throwable thrown =
                    catchThrowable(() -> LabFile.read(damaged, "c", random.nextBoolean() ? options : Options.NONE));

            if (thrown != null) {
                assertThat(thrown).as(new String(file, UTF_8)).isInstanceOf(BadInputException.class);
            }
        }
    }

    private static byte[] damaged(byte[] file, Random random) {
        int from = random.nextInt(file.length);
        int to = Math.min(file.length, from + random.nextInt(random.nextInt(10) == 0 ? file.length : 4));
        byte[] put = random.nextInt(4) == 0
                ? new byte[] {(byte) random.nextInt()}
                : random.nextInt(4) == 0 ? new byte[0] : SNIPPETS[random.nextInt(SNIPPETS.length)].getBytes(UTF_8);
        return ByteBuffer.allocate(from + put.length + file.length - to)
                .put(file, 0, from)
                .put(put)
                .put(file, to, file.length - to)
                .array();
    }
}
