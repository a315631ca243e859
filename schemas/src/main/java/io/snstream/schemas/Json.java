package io.snstream.schemas;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;

/** The JSON of every message: enums in kebab case, whole numbers without a point, and null for an infinity. */
public final class Json {
    /** The version of every message that snstream writes. Fields are added within a version, and never taken away. */
    public static final int SCHEMA_VERSION = 1;

    private Json() {}

    public static byte[] write(Object value) {
        try {
            return Mapper.INSTANCE.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws {@link UncheckedIOException} where the bytes are no such message. */
    public static <T> T read(byte[] bytes, Class<T> type) {
        return read(Mapper.INSTANCE.readerFor(type), bytes, type);
    }

    /** The same for a type that skips most of the message. It does not look for repeated fields, which is much of the cost. */
    public static <T> T readPart(byte[] bytes, Class<T> type) {
        return read(Mapper.INSTANCE.readerFor(type).without(StreamReadFeature.STRICT_DUPLICATE_DETECTION), bytes, type);
    }

    private static <T> T read(ObjectReader reader, byte[] bytes, Class<T> type) {
        try {
            T value = reader.readValue(bytes);
            if (value == null) {
                throw new IOException("null is no " + type.getSimpleName());
            }
            return value;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Why {@link #read} has failed, on one line. */
    public static String cause(UncheckedIOException failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String message = root instanceof JsonProcessingException e ? e.getOriginalMessage() : root.getMessage();
        return root instanceof NullPointerException
                ? "a field is missing"
                : String.valueOf(message).replaceAll("\\s+", " ");
    }

    /** The tree that a reader of the value's JSON would get. */
    public static JsonNode tree(Object value) {
        return read(write(value), JsonNode.class);
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** The name of a constant in JSON, such as {@code insufficient-data}. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A mapper with the same settings, which the caller may add to. */
    public static ObjectMapper mapperCopy() {
        return Mapper.INSTANCE.copy();
    }

    /** Built on first use: it takes a tenth of a second or more, which a command that prints no JSON saves. */
    private static final class Mapper {
        static final ObjectMapper INSTANCE = JsonMapper.builder()
                .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .addModule(new SimpleModule()
                        .addSerializer(double.class, new NumberSerializer())
                        .addSerializer(Double.class, new NumberSerializer())
                        .setDeserializerModifier(new SkipUnknownFields()))
                .build();
    }

    /** Jackson would otherwise copy a record's unknown fields to a buffer before it ignores them. */
    private static final class SkipUnknownFields extends BeanDeserializerModifier {
        private static final long serialVersionUID = 1;

        @Override
        public BeanDeserializerBuilder updateBuilder(
                DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
            builder.setIgnoreUnknownProperties(true);
            return builder;
        }
    }

    private static final class NumberSerializer extends JsonSerializer<Double> {
        private static final double LARGEST_WHOLE = 1e15;

        @Override
        public void serialize(Double value, JsonGenerator out, SerializerProvider provider) throws IOException {
            if (!Double.isFinite(value)) {
                out.writeNull();
            } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
                out.writeNumber(value.longValue());
            } else {
                out.writeNumber(value);
            }
        }
    }
}
