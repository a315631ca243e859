package io.snstream.harness;

import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.List;
import java.util.Map;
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
        assertThat(Differences.between(json(actual), json(expected), ignored)).isEmpty();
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
