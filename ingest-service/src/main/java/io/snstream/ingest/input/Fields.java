package io.snstream.ingest.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.schemas.Json;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes typed values from a JSON object. A value that is absent or null gives null; a wrong one also adds a fault. */
final class Fields {
    private static final int SHOWN = 60;

    private final JsonNode object;
    private final @Nullable String place;
    private final Faults faults;
    private final Set<String> asked = new LinkedHashSet<>();

    Fields(JsonNode object, @Nullable String place, Faults faults) {
        this.object = object;
        this.place = place;
        this.faults = faults;
    }

    void require(String... names) {
        for (String name : names) {
            if (!object.hasNonNull(name)) {
                faults.add(place, name, "is missing");
            }
        }
    }

    @Nullable
    Double number(String name, DoublePredicate allowed, String expected) {
        return value(name, expected, node -> isNumber(node, allowed) ? node.doubleValue() + 0.0 : null);
    }

    /** Text without the blanks around it. A whole number passes as text, since rigs number their specimens. */
    @Nullable
    String text(String name, int longest) {
        return value(name, "text of up to " + longest + " characters", node -> {
            String text = node.asText().strip();
            return (node.isTextual() || node.isIntegralNumber())
                            && text.codePointCount(0, text.length()) <= longest
                            && UTF_8.newEncoder().canEncode(text)
                    ? text
                    : null;
        });
    }

    /** As {@link #text}, but empty text counts as absent. */
    @Nullable
    String optionalText(String name, int longest) {
        String text = text(name, longest);
        return text == null || text.isEmpty() ? null : text;
    }

    @Nullable
    Boolean flag(String name) {
        return value(name, "true or false", node -> node.isBoolean() ? node.booleanValue() : null);
    }

    <E extends Enum<E>> @Nullable E constant(String name, Class<E> type) {
        if (!has(name)) {
            return null;
        }
        E[] constants = type.getEnumConstants();
        List<String> names = Arrays.stream(constants).map(Json::name).toList();
        String chosen = choice(name, names);
        return chosen == null ? null : constants[names.indexOf(chosen)];
    }

    @Nullable
    String choice(String name, List<String> allowed) {
        return value(
                name,
                "one of " + String.join(", ", allowed),
                node -> allowed.contains(node.asText()) ? node.asText() : null);
    }

    <T> @Nullable T value(String name, String expected, Function<JsonNode, @Nullable T> read) {
        if (!has(name)) {
            return null;
        }
        T value = read.apply(object.get(name));
        if (value == null) {
            faults.add(place, name, "must be " + expected + ", but is " + shown(object.get(name)));
        }
        return value;
    }

    /** Adds a fault for each field that nothing has asked for. */
    void refuseOthers(String kind) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!asked.contains(field.getKey())) {
                faults.add(
                        place, shortened(field.getKey()), "is not " + kind + "; those are " + String.join(", ", asked));
            }
        }
    }

    static String shown(JsonNode node) {
        return shortened(node.isNumber() ? node.asText() : node.toString());
    }

    private boolean has(String name) {
        asked.add(name);
        return object.hasNonNull(name);
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) > SHOWN
                ? text.substring(0, text.offsetByCodePoints(0, SHOWN)) + "..."
                : text;
    }

    private static boolean isNumber(JsonNode node, DoublePredicate allowed) {
        return node.isNumber() && Double.isFinite(node.doubleValue()) && allowed.test(node.doubleValue());
    }
}
