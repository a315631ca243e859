package io.snstream.schemas.report;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;

/** Reads back the null that stands for an infinite life or an interval's open end. */
abstract class OpenEnd extends JsonDeserializer<Double> {
    @Override
    public Double deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return parser.getDoubleValue();
    }

    static final class Above extends OpenEnd {
        @Override
        public Double getNullValue(DeserializationContext context) {
            return Double.POSITIVE_INFINITY;
        }
    }

    static final class Below extends OpenEnd {
        @Override
        public Double getNullValue(DeserializationContext context) {
            return Double.NEGATIVE_INFINITY;
        }
    }
}
