package io.snstream.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Reading;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A known campaign, written in random layouts, languages and extra columns, is read to the same specimens or refused. */
class RandomLayoutsTest {

    private static final int ROUNDS = Integer.getInteger("snstream.layouts", 500);
    private static final int MAX_STEPS = 4;

    @Test
    void eachIsReadRightOrRefusedAndSomeChoiceOfARefusalReadsItRight() {
        int unaided = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            SimulatedTable table = new SimulatedTable(new Random(seed * 7919L + 1));
            byte[] file = table.file();
            String context = "seed " + seed + "\n" + table.text();
            try {
                assertThat(specimens(Readings.read(file), table)).as(context).isEqualTo(table.specimens());
                unaided++;
            } catch (BadInputException e) {
                assertThat(leadsToTheRightReading(file, table, List.of(), MAX_STEPS))
                        .as(context + "\n" + e.getMessage())
                        .isTrue();
            }
        }

        // A reader that refused everything would pass the rest.
        assertThat(unaided).isGreaterThan(ROUNDS / 2);
    }

    private static boolean leadsToTheRightReading(byte[] file, SimulatedTable table, List<String> options, int steps) {
        try {
            return specimens(Readings.read(file, options.toArray(String[]::new)), table)
                    .equals(table.specimens());
        } catch (BadInputException e) {
            List<Choice> choices = e.faults().get(0).choices();
            return steps > 0
                    && choices != null
                    && choices.stream().anyMatch(choice -> {
                        List<String> more = new ArrayList<>(options);
                        more.addAll(List.of(Readings.taken(choice)));
                        return leadsToTheRightReading(file, table, more, steps - 1);
                    });
        }
    }

    private static List<String> specimens(Reading reading, SimulatedTable table) {
        return Readings.results(reading).stream()
                .map(result -> Words.number(result.stress(), 9) + " " + Words.number(result.cycles(), 9) + " "
                        + Json.name(result.outcome()) + (table.hasSeries() ? " " + result.series() : ""))
                .sorted()
                .toList();
    }
}
