package io.snstream.fit.figure;

import io.snstream.schemas.report.Interval;
import io.snstream.statistics.model.Estimate;
import io.snstream.statistics.numeric.Rounding;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rounds computed numbers for the report. Nine digits are more than any test holds, and hide rounding noise. */
public final class Figures {
    private static final int DIGITS = 9;
    private static final double MAX_COUNT = 1e15;

    /** By the source's class and the copy's. Looking their methods up costs more than copying. */
    private static final Map<List<Class<?>>, Copier> COPIERS = new ConcurrentHashMap<>();

    private Figures() {}

    /** Throws on NaN, so that a model whose arithmetic went wrong fails and shows no number. */
    public static double of(double value) {
        if (Double.isNaN(value)) {
            throw new ArithmeticException("a result is not a number");
        }
        return Double.isInfinite(value) ? value : Rounding.toDigits(value, DIGITS);
    }

    /** Rounds all but a whole number, since a count of cycles may have more digits. NaN stays. */
    public static double unlessWhole(double value) {
        return Double.isNaN(value) || (value == Math.rint(value) && Math.abs(value) < MAX_COUNT) ? value : of(value);
    }

    public static @Nullable Double orNull(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? null : of(value);
    }

    public static Interval of(Estimate estimate) {
        return new Interval(of(estimate.value()), of(estimate.lower()), of(estimate.upper()));
    }

    public static Map<String, Interval> of(Map<String, Estimate> estimates) {
        Map<String, Interval> intervals = new LinkedHashMap<>();
        estimates.forEach((name, estimate) -> intervals.put(name, of(estimate)));
        return intervals;
    }

    /**
     * Copies one of the library's records into the report's record with the same component names, and rounds every
     * number. Nested records and lists are copied likewise. A number that may be null is so where it is not finite.
     */
    public static <R> R copy(Object source, Class<R> type) {
        Copier copier =
                COPIERS.computeIfAbsent(List.of(source.getClass(), type), pair -> new Copier(source.getClass(), type));
        try {
            return type.cast(copier.copy(source));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(source.getClass() + " cannot be copied to " + type, e);
        }
    }

    public static <R> List<R> copyAll(List<?> sources, Class<R> type) {
        return sources.stream().map(source -> copy(source, type)).toList();
    }

    private static @Nullable Object copyValue(Object value, Type type) {
        if (value instanceof Double number) {
            return type == Double.class && !Double.isFinite(number) ? null : unlessWhole(number);
        }
        if (value instanceof List<?> items && type instanceof ParameterizedType list) {
            return items.stream()
                    .map(item -> copyValue(item, list.getActualTypeArguments()[0]))
                    .toList();
        }
        return type instanceof Class<?> nested && nested.isRecord() ? copy(value, nested) : value;
    }

    /** The accessors of one record class, and the constructor of another that takes their values. */
    private static final class Copier {
        private final Method[] accessors;
        private final Type[] types;
        private final Constructor<?> constructor;

        Copier(Class<?> source, Class<?> target) {
            RecordComponent[] components = target.getRecordComponents();
            accessors = new Method[components.length];
            types = Stream.of(components).map(RecordComponent::getGenericType).toArray(Type[]::new);
            try {
                for (int i = 0; i < components.length; i++) {
                    accessors[i] = source.getMethod(components[i].getName());
                    accessors[i].setAccessible(true);
                }
                constructor = target.getConstructor(
                        Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(source + " cannot be copied to " + target, e);
            }
        }

        Object copy(Object source) throws ReflectiveOperationException {
            @Nullable Object[] values = new Object[accessors.length];
            for (int i = 0; i < values.length; i++) {
                Object value = accessors[i].invoke(source);
                values[i] = value == null ? null : copyValue(value, types[i]);
            }
            return constructor.newInstance(values);
        }
    }
}
