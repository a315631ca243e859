package io.snstream.ingest.input;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.event.DamageParameter;
import io.snstream.schemas.event.Measure;
import io.snstream.schemas.event.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a campaign's settings. An unknown one is refused: a mistyped "survival" must not pass for the default. */
public final class SettingsReader {
    private static final int MOST_POINTS = 200;
    private static final int MOST_CURVES = 20;
    private static final double ROUNDING = 1e-15;
    private static final int LONGEST_LABEL = 200;
    private static final double HIGHEST_SURVIVAL = 0.999999;
    private static final double HIGHEST_CONFIDENCE = 0.9999;
    private static final double WIDEST_LEVEL = 0.2;
    private static final double STEEPEST_SLOPE = -1000;

    private SettingsReader() {}

    public static Settings read(byte[] body) {
        return read(JsonInput.items(body, 1).get(0));
    }

    public static Settings read(JsonNode object) {
        if (!object.isObject()) {
            throw new BadInputException(null, "settings must be a JSON object, but are " + Fields.shown(object));
        }
        Faults faults = new Faults();
        Fields fields = new Fields(object, null, faults);
        Settings defaults = Settings.DEFAULTS;
        Settings settings = new Settings(
                requireNonNullElse(share(fields, "survival", HIGHEST_SURVIVAL), defaults.survival()),
                requireNonNullElse(share(fields, "confidence", HIGHEST_CONFIDENCE), defaults.confidence()),
                requireNonNullElse(fields.choice("headline", ModelIds.ALL), defaults.headline()),
                models(object, fields),
                fields.numbers("at", MOST_POINTS, ResultReader::isPositive, "positive stresses"),
                fields.numbers("lives", MOST_POINTS, ResultReader::isPositive, "positive cycle counts"),
                fields.numbers(
                        "probabilities",
                        MOST_CURVES,
                        share -> share >= 1 - HIGHEST_SURVIVAL - ROUNDING && share <= HIGHEST_SURVIVAL,
                        "probabilities of failure from 0.000001 to 0.999999, such as 0.1"),
                Boolean.TRUE.equals(fields.flag("includeStatic")),
                fields.number("staticStrength", ResultReader::isPositive, "a positive stress"),
                fields.number(
                        "fixedSlope",
                        slope -> slope < 0 && slope >= STEEPEST_SLOPE,
                        "a negative number such as -3, the slope of log life on log stress"),
                ResultReader.rRatio(fields),
                fields.constant("damageParameter", DamageParameter.class),
                requireNonNullElse(
                        fields.number("walkerExponent", exponent -> exponent >= 0 && exponent <= 1, "from 0 to 1"),
                        defaults.walkerExponent()),
                requireNonNullElse(
                        fields.number(
                                "levelTolerance",
                                share -> share >= 0 && share <= WIDEST_LEVEL,
                                "from 0 to " + WIDEST_LEVEL),
                        defaults.levelTolerance()),
                ResultReader.unit(fields),
                fields.constant("measure", Measure.class),
                fields.optionalText("title", LONGEST_LABEL),
                fields.optionalText("material", LONGEST_LABEL),
                fields.optionalText("stressLabel", LONGEST_LABEL),
                fields.optionalText("lifeLabel", LONGEST_LABEL));
        fields.refuseOthers("a setting");
        faults.throwIfAny();
        return settings;
    }

    /** Below one half, the "design curve" would lie on the unsafe side: 0.05 is a failure probability by mistake. */
    private static @Nullable Double share(Fields fields, String name, double highest) {
        return fields.number(
                name, value -> value >= 0.5 && value <= highest, "from 0.5 to " + highest + ", such as 0.95");
    }

    private static @Nullable List<String> models(JsonNode object, Fields fields) {
        if (object.path("models").asText().equals("all")) {
            return fields.value("models", "all", node -> ModelIds.ALL);
        }
        List<String> models = fields.list(
                "models",
                MOST_POINTS,
                "of " + String.join(", ", ModelIds.ALL) + " (or \"all\")",
                node -> ModelIds.ALL.contains(node.asText()) ? node.asText() : null);
        return models == null ? null : models.stream().distinct().toList();
    }
}
