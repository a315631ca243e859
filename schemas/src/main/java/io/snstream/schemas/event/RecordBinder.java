package io.snstream.schemas.event;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.schemas.Json;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record of numbers, flags, text, enums, lists and records from a JSON object. Jackson cannot bind the settings
 * itself: it would call {@link Settings#of} again, and a command would have to wait for an ObjectMapper.
 */
final class RecordBinder {
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    private RecordBinder() {}

    /** Throws {@link IllegalArgumentException} where a value does not suit its component, or the record refuses it. */
    static <R> R bind(JsonNode object, Class<R> type) {
        List<RecordComponent> components = COMPONENTS.get(type);
        Class<?>[] types = new Class<?>[components.size()];
        @Nullable Object[] values = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            RecordComponent component = components.get(i);
            types[i] = component.getType();
            if (object.hasNonNull(component.getName())) {
                values[i] = value(object.get(component.getName()), component.getGenericType());
            } else if (types[i] == boolean.class) {
                values[i] = false;
            } else if (types[i].isPrimitive()) {
                throw new IllegalArgumentException(component.getName() + " is missing");
            }
        }
        try {
            return type.getDeclaredConstructor(types).newInstance(values);
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object value(JsonNode node, Type type) {
        if (type instanceof ParameterizedType list && node.isArray()) {
            return node.valueStream()
                    .map(item -> value(item, list.getActualTypeArguments()[0]))
                    .toList();
        }
        if ((type == double.class || type == Double.class) && node.isNumber()) {
            return node.doubleValue();
        }
        if ((type == boolean.class || type == Boolean.class) && node.isBoolean()) {
            return node.booleanValue();
        }
        if (type == String.class && node.isTextual()) {
            return node.asText();
        }
        if (type instanceof Class<?> nested && nested.isRecord()) {
            return bind(node, nested);
        }
        if (type instanceof Class<?> choices && choices.isEnum()) {
            return Stream.of(choices.getEnumConstants())
                    .filter(constant -> Json.name((Enum<?>) constant).equals(node.asText()))
                    .findAny()
                    .orElseThrow(() -> new IllegalArgumentException(node + " is no " + choices.getSimpleName()));
        }
        throw new IllegalArgumentException(node + " is no " + type.getTypeName());
    }
}
