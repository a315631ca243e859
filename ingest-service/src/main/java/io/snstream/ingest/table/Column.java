package io.snstream.ingest.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The columns of the plain table: the fields of a result. */
enum Column {
    CAMPAIGN("campaign", Kind.TEXT),
    SPECIMEN("specimen", Kind.TEXT),
    STRESS("stress", Kind.NUMBER),
    CYCLES("cycles", Kind.NUMBER),
    OUTCOME("outcome", Kind.WORD),
    ORIGIN("origin", Kind.WORD),
    UNIT("unit", Kind.TEXT),
    MEASURE("measure", Kind.WORD),
    R_RATIO("rRatio", Kind.NUMBER),
    INFERRED("inferred", Kind.FLAG),
    REVISION("revision", Kind.NUMBER),
    RIG("rig", Kind.TEXT),
    TIME("time", Kind.TEXT),
    FREQUENCY("frequency", Kind.NUMBER),
    STRAIN("strain", Kind.NUMBER),
    RESIDUAL_STRENGTH("residualStrength", Kind.NUMBER),
    NOTE("note", Kind.TEXT);

    /** Java's own parser would also take "5d", "0x10" and "NaN". */
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private final String field;
    private final Kind kind;

    Column(String field, Kind kind) {
        this.field = field;
        this.kind = kind;
    }

    /** The column under this heading, whatever its case and its word breaks. */
    static Optional<Column> under(String heading) {
        String letters = heading.replaceAll("[\\s_-]", "");
        return Arrays.stream(values())
                .filter(column -> column.field.equalsIgnoreCase(letters))
                .findFirst();
    }

    String field() {
        return field;
    }

    /** A cell that is not of the column's kind goes in as text, and the check of the result then names it. */
    void put(ObjectNode result, String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        if (kind == Kind.NUMBER && DECIMAL.matcher(cell).matches()) {
            result.put(field, Double.parseDouble(cell));
        } else if (kind == Kind.FLAG && (word.equals("true") || word.equals("false"))) {
            result.put(field, word.equals("true"));
        } else {
            result.put(field, kind == Kind.WORD ? word : cell);
        }
    }

    private enum Kind {
        TEXT,
        WORD,
        NUMBER,
        FLAG
    }
}
