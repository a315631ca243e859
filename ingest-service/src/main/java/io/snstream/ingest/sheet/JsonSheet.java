package io.snstream.ingest.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.JsonInput;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.reading.DecodedText;
import java.util.List;
import java.util.Map;

/** An array of objects, or JSON Lines, as a table whose headings are the keys. */
public final class JsonSheet {

    private JsonSheet() {}

    public static Sheet of(DecodedText text) {
        List<JsonNode> items = JsonInput.items(text.content().getBytes(UTF_8), ResultReader.MAX_RESULTS);
        List<JsonNode> arrays = items.get(0)
                .valueStream()
                .filter(value -> value.path(0).isObject())
                .toList();
        if (items.size() == 1 && arrays.size() == 1) {
            items = arrays.get(0).valueStream().toList();
        }
        List<String> keys = items.stream()
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        SheetRows rows = new SheetRows("item ");
        rows.add(0, keys.stream().map(SheetCell::of).toList());
        for (int i = 0; i < items.size(); i++) {
            JsonNode item = items.get(i);
            if (!item.isObject()) {
                throw new BadInputException("item " + (i + 1), "must be a JSON object");
            }
            rows.add(i + 1L, keys.stream().map(key -> cell(item.path(key))).toList());
        }
        return new Sheet("json", "JSON", "", rows.list());
    }

    private static SheetCell cell(JsonNode value) {
        if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            return new SheetCell(value.asText(), value.doubleValue(), null, null);
        }
        return value.isNull()
                ? SheetCell.EMPTY
                : SheetCell.of(value.isContainerNode() ? value.toString() : value.asText());
    }
}
