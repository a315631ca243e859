package io.snstream.schemas.report;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;

/** Reads a flag that reports stored by an earlier release lack. */
final class TrueIfAbsent extends JsonDeserializer<Boolean> {
    @Override
    public Boolean deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return parser.getBooleanValue();
    }

    @Override
    public Boolean getNullValue(DeserializationContext context) {
        return true;
    }
}
