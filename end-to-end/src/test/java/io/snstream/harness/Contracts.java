package io.snstream.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Error;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The JSON Schemas, made strict: a field that snstream writes and no schema describes is an error here. */
final class Contracts {
    static final ObjectMapper MAPPER = new ObjectMapper();

    private static final String BASE = "file:///contracts/";
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12, builder -> builder.schemas(strictSchemas()));

    private Contracts() {}

    static List<Error> errors(String schema, JsonNode message) {
        return REGISTRY.getSchema(SchemaLocation.of(BASE + schema + ".schema.json"))
                .validate(message);
    }

    /** The message, which must be valid. */
    static JsonNode valid(String schema, String message) {
        JsonNode tree = json(message);
        assertThat(errors(schema, tree)).as(schema).isEmpty();
        return tree;
    }

    static JsonNode json(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asserts that two reports are the same to a relative 1e-6, but for their versions and the fields named. */
    static void assertSameReport(String actual, String expected, String... ignored) {
        Set<String> skipped = new HashSet<>(List.of(ignored));
        skipped.addAll(List.of("version", "convergenceVersion", "detailsVersion"));
        assertSame("", json(actual), json(expected), skipped);
    }

    private static void assertSame(String path, JsonNode actual, JsonNode expected, Set<String> skipped) {
        assertThat(actual.size()).as(path).isEqualTo(expected.size());
        if (expected.isObject()) {
            expected.propertyStream()
                    .filter(field -> !skipped.contains(field.getKey()))
                    .forEach(field -> assertSame(
                            path + "/" + field.getKey(), actual.path(field.getKey()), field.getValue(), skipped));
        } else if (expected.isArray()) {
            IntStream.range(0, expected.size())
                    .forEach(i -> assertSame(path + "/" + i, actual.path(i), expected.get(i), skipped));
        } else if (expected.isNumber() && actual.isNumber()) {
            assertThat(actual.asDouble())
                    .as(path)
                    .isCloseTo(expected.asDouble(), within(1e-6 * Math.abs(expected.asDouble())));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }

    private static Map<String, String> strictSchemas() {
        Map<String, String> schemas = new HashMap<>();
        try (Stream<Path> files = Files.list(Child.ROOT.resolve("schemas/json"))) {
            for (Path file : files.toList()) {
                JsonNode schema = json(Files.readString(file));
                close(schema);
                schemas.put(BASE + file.getFileName(), schema.toString());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return schemas;
    }

    private static void close(JsonNode schema) {
        if (schema.has("type") && schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
        schema.forEach(Contracts::close);
    }
}
