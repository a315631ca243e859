package io.snstream.fit.figure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.Interval;
import io.snstream.statistics.model.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rounds computed numbers for the report. Nine digits are more than any test holds, and hide rounding noise. */
public final class Figures {
    private static final MathContext REPORTED = new MathContext(9);

    private Figures() {}

    /** Throws on NaN, so that a model whose arithmetic went wrong fails and shows no number. */
    public static double of(double value) {
        return rounded(value, REPORTED);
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

    public static double rounded(double value, MathContext digits) {
        if (Double.isNaN(value)) {
            throw new ArithmeticException("a result is not a number");
        }
        return Double.isInfinite(value)
                ? value
                : new BigDecimal(value).round(digits).doubleValue();
    }

    /** As JSON, with every number rounded. One that is not finite is null. */
    public static JsonNode tree(Object value) {
        return rounded(Json.tree(value));
    }

    private static JsonNode rounded(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(field -> field.setValue(rounded(field.getValue())));
        } else if (node instanceof ArrayNode array) {
            IntStream.range(0, array.size()).forEach(i -> array.set(i, rounded(array.get(i))));
        }
        return node.isDouble() ? DoubleNode.valueOf(of(node.doubleValue())) : node;
    }
}
