package io.snstream.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.JsonInput;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.reading.Text;
import java.util.List;
import java.util.Map;

/** An array of objects, or JSON Lines, as a table whose headings are the keys. */
public final class JsonSheet {

    private JsonSheet() {}

    public static Sheet of(Text text) {
        List<JsonNode> items = JsonInput.items(text.content().getBytes(UTF_8), ResultReader.MOST_RESULTS);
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
        Sheet.Rows rows = new Sheet.Rows();
        rows.add("the keys", keys.stream().map(Sheet.Cell::of).toList());
        for (int i = 0; i < items.size(); i++) {
            JsonNode item = items.get(i);
            if (!item.isObject()) {
                throw new BadInputException("item " + (i + 1), "must be a JSON object");
            }
            rows.add(
                    "item " + (i + 1),
                    keys.stream().map(key -> cell(item.path(key))).toList());
        }
        return new Sheet("json", "JSON", "", rows.list());
    }

    private static Sheet.Cell cell(JsonNode value) {
        if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            return new Sheet.Cell(value.asText(), value.doubleValue());
        }
        return value.isNull()
                ? Sheet.Cell.EMPTY
                : Sheet.Cell.of(value.isContainerNode() ? value.toString() : value.asText());
    }
}
