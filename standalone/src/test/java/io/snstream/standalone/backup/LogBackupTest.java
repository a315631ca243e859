package io.snstream.standalone.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.snstream.schemas.event.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogBackupTest {
    private static final String FIRST = line("A", 100, "failure", 1);
    private static final String PROGRESS = line("B", 5, "running", 2);
    private static final String CORRECTION = line("A", 200, "failure", 3);
    private static final String LATER_PROGRESS = line("B", 9, "running", 4);

    @Test
    void onlyWhatTheServerLacksIsSentAndNoProgressGoesBack() {
        LogBackup saved = copy(FIRST, PROGRESS, CORRECTION);

        assertThat(saved.missingFrom(copy())).hasSize(3);
        assertThat(saved.missingFrom(copy(FIRST)))
                .isEqualTo(copy(PROGRESS, CORRECTION).of("c"));
        assertThat(saved.missingFrom(saved)).isEmpty();
        assertThat(copy(FIRST, PROGRESS).missingFrom(copy(FIRST, LATER_PROGRESS)))
                .isEmpty();
        assertThat(copy(FIRST, PROGRESS).missingFrom(copy(FIRST, CORRECTION))).isEmpty();
    }

    @Test
    void progressGoesByItsPlaceInTheFileWhereItsTimesAreEqualOrRunBackwards() {
        String together = line("B", 9, "running", 2);
        String skewed = line("B", 9, "running", 1);

        assertThat(copy(PROGRESS, together).missingFrom(copy(PROGRESS)))
                .isEqualTo(copy(together).of("c"));
        assertThat(copy(together).missingFrom(copy(PROGRESS)))
                .isEqualTo(copy(together).of("c"));
        assertThat(copy(PROGRESS, skewed).missingFrom(copy(skewed))).isEmpty();
    }

    @Test
    void whatTwoImportsHaveDoubledDoesNotStopTheNext() {
        String third = line("C", 7, "failure", 5);

        assertThat(copy(FIRST, CORRECTION, third).missingFrom(copy(FIRST, CORRECTION, FIRST, CORRECTION)))
                .isEqualTo(copy(third).of("c"));
        assertThat(copy(FIRST, CORRECTION, FIRST).missingFrom(copy(FIRST, CORRECTION, FIRST)))
                .isEmpty();
    }

    @Test
    void aSettingThatWasLeftOutTakesItsDefaultAndNotZero() {
        String few = """
                {"schemaVersion":1,"campaign":"c","settings":{"survival":0.97725,"confidence":0.95,\
                "headline":"basquin-lognormal","headlineChosen":false,"purpose":"design"}}""";

        assertThat(copy(few).of("c").get(0).settings()).isEqualTo(Settings.DEFAULTS);
    }

    @Test
    void aCampaignThatHasGoneAnotherWayIsRefused() {
        assertThatThrownBy(() -> copy(FIRST).missingFrom(copy(CORRECTION))).hasMessageContaining("other records");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"schemaVersion\":1 | \"schemaVersion\":2 | a later snstream",
                "\"schemaVersion\":1, | '' | snstream send",
                "\"stress\":300 | \"stress\":1e99 | must be a positive number",
                "\"stress\":300 | \"stress\":300,\"humidity\":40 | \"humidity\"",
                "\"failure\" | \"snapped\" | is damaged",
                "\"kafka\"}} | \"kaf | cut off",
                "\"kafka\"}} | \"kafka\"}}{} | not a whole line"
            })
    void aLineThatCannotBeTakenWholeIsNamed(String sound, String damaged, String cause) {
        assertThatThrownBy(() -> copy(PROGRESS, "", FIRST.replace(sound, damaged)))
                .hasMessageStartingWith("file, line 3")
                .hasMessageContaining(cause);
    }

    private static LogBackup copy(String... lines) {
        return LogBackup.read(String.join("\r\n", lines).getBytes(UTF_8), "file", item -> true);
    }

    private static String line(String specimen, int cycles, String outcome, int day) {
        return """
                {"schemaVersion":1,"campaign":"c","result":{"specimen":"%s","stress":300,"cycles":%d,"outcome":"%s"},\
                "accepted":{"time":"2026-01-0%dT00:00:00Z","via":"kafka"}}""".formatted(specimen, cycles, outcome, day);
    }
}
