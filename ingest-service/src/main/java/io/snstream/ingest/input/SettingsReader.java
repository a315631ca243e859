package io.snstream.ingest.input;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.DamageParameter;
import io.snstream.schemas.event.Measure;
import io.snstream.schemas.event.Purpose;
import io.snstream.schemas.event.Requirement;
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

    private static final double FINEST_PRECISION = 0.15;
    private static final double COARSEST_PRECISION = 10;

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
        String headline = requireNonNullElse(fields.choice("headline", ModelIds.ALL), defaults.headline());
        Settings settings = new Settings(
                requireNonNullElse(share(fields, "survival", HIGHEST_SURVIVAL), defaults.survival()),
                requireNonNullElse(share(fields, "confidence", HIGHEST_CONFIDENCE), defaults.confidence()),
                headline,
                requireNonNullElse(fields.flag("headlineChosen"), object.hasNonNull("headline"))
                        || !headline.equals(defaults.headline()),
                models(object, fields),
                fields.numbers("at", MOST_POINTS, ResultReader::isPositive, "positive stresses"),
                fields.numbers("lives", MOST_POINTS, ResultReader::isPositive, "positive cycle counts"),
                probabilities(fields),
                Boolean.TRUE.equals(fields.flag("includeStatic")),
                fields.number("staticStrength", ResultReader::isPositive, "a positive stress"),
                fixedSlope(fields),
                ResultReader.rRatio(fields),
                fields.constant("damageParameter", DamageParameter.class),
                requireNonNullElse(between(fields, "walkerExponent", 0, 1), defaults.walkerExponent()),
                requireNonNullElse(between(fields, "levelTolerance", 0, WIDEST_LEVEL), defaults.levelTolerance()),
                requireNonNullElse(fields.constant("purpose", Purpose.class), defaults.purpose()),
                requireNonNullElse(
                        between(fields, "precision", FINEST_PRECISION, COARSEST_PRECISION), defaults.precision()),
                range(fields),
                requirement(fields),
                width(fields, "limitWidth", ModelIds.hasLimit(headline), "a fatigue limit, such as knee"),
                width(fields, "transitionLifeWidth", headline.equals("duplex"), "a transition: duplex"),
                width(fields, "transitionStrengthWidth", headline.equals("duplex"), "a transition: duplex"),
                fields.number("runout", ResultReader::isPositive, "a positive cycle count"),
                fields.number("frequency", ResultReader::isPositive, "a positive number of hertz"),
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

    private static @Nullable Double between(Fields fields, String name, double lowest, double highest) {
        return fields.number(
                name,
                value -> value >= lowest && value <= highest,
                "from " + Words.number(lowest, 3) + " to " + Words.number(highest, 3));
    }

    private static @Nullable List<Double> probabilities(Fields fields) {
        return fields.numbers(
                "probabilities",
                MOST_CURVES,
                share -> share >= 1 - HIGHEST_SURVIVAL - ROUNDING && share <= HIGHEST_SURVIVAL,
                "probabilities of failure from 0.000001 to 0.999999, such as 0.1");
    }

    private static @Nullable Double fixedSlope(Fields fields) {
        return fields.number(
                "fixedSlope",
                slope -> slope < 0 && slope >= STEEPEST_SLOPE,
                "a negative number such as -3, the slope of log life on log stress");
    }

    private static @Nullable List<Double> range(Fields fields) {
        return fields.value(
                "range",
                "two positive stresses, the lower first, such as [250, 400]",
                node -> node.size() == 2
                                && isPositive(node.path(0))
                                && isPositive(node.path(1))
                                && node.get(0).doubleValue() < node.get(1).doubleValue()
                        ? List.of(node.get(0).doubleValue(), node.get(1).doubleValue())
                        : null);
    }

    private static @Nullable Requirement requirement(Fields fields) {
        return fields.value(
                "requirement",
                "a positive stress and life, such as {\"stress\": 300, \"cycles\": 100000}",
                node -> node.size() == 2 && isPositive(node.path("stress")) && isPositive(node.path("cycles"))
                        ? new Requirement(
                                node.get("stress").doubleValue(),
                                node.get("cycles").doubleValue())
                        : null);
    }

    /** A target that the headline has no interval for could never be met. */
    private static @Nullable Double width(Fields fields, String name, boolean possible, String needed) {
        return fields.number(
                name,
                factor -> possible && factor > 1,
                possible
                        ? "a factor above 1 between the interval's ends, such as 1.1"
                        : "left out unless the headline has " + needed);
    }

    private static boolean isPositive(JsonNode node) {
        return node.isNumber() && ResultReader.isPositive(node.doubleValue());
    }
}
