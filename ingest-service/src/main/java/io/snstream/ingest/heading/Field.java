package io.snstream.ingest.heading;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a column can hold. A heading belongs to the first field whose words in the {@link Vocabulary} match it. */
public enum Field {
    CAMPAIGN,
    R_RATIO("rRatio"),
    RUNOUT,
    FAILED,
    OUTCOME,
    CYCLES,
    STRESS,
    LOAD,
    STRAIN,
    AREA,
    WIDTH,
    THICKNESS,
    DIAMETER,
    MATERIAL,
    ORIGIN,
    SPECIMEN,
    NOTE,
    UNIT,
    MEASURE,
    INFERRED,
    REVISION,
    RIG,
    TIME,
    FREQUENCY,
    RESIDUAL_STRENGTH("residualStrength"),
    SERIES,
    COUNT,
    VALID,
    INVALID,
    /** This and the next five are parts of the load cycle, which qualify a stress, load or strain. */
    RANGE,
    AMPLITUDE,
    /** The algebraic maximum, which under compression is the smaller peak. */
    MAXIMUM,
    /** The larger of the two peaks, whatever its sign. */
    PEAK,
    MINIMUM,
    MEAN,
    IGNORE;

    /** What can stand as a result's stress, in order of preference. */
    public static final List<Field> QUANTITIES = List.of(STRESS, LOAD, STRAIN);

    public static final List<Field> PARTS = List.of(RANGE, AMPLITUDE, MAXIMUM, PEAK, MINIMUM, MEAN);

    private final String key;

    Field() {
        key = name().toLowerCase(Locale.ROOT);
    }

    Field(String key) {
        this.key = key;
    }

    /** Its name in a result, in --column and in the vocabulary. */
    public String key() {
        return key;
    }

    static Field named(String key) {
        return Arrays.stream(values())
                .filter(field -> field.key.equalsIgnoreCase(key.replaceAll("[-_]", "")))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--column",
                        "\"" + key + "\" is not one of "
                                + Arrays.stream(values()).map(Field::key).collect(Collectors.joining(", "))));
    }

    /** A field's own name is tried first, so that the plain table compiles no patterns. */
    static Optional<Field> headedBy(String words) {
        List<Field> headed = Arrays.stream(values())
                .filter(field -> field != IGNORE && !PARTS.contains(field))
                .toList();
        String joined = words.replace(" ", "");
        return headed.stream()
                .filter(field -> field.key.equalsIgnoreCase(joined))
                .findFirst()
                .or(() -> headed.stream()
                        .filter(field -> !words.isEmpty() && Vocabulary.heads(field.key, words))
                        .findFirst());
    }
}
