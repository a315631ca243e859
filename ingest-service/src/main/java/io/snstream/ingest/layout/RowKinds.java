package io.snstream.ingest.layout;

import io.snstream.ingest.heading.Field;
import io.snstream.ingest.heading.OutcomeWords;
import io.snstream.ingest.heading.TableHeader;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.reading.Vocabulary;
import io.snstream.ingest.sheet.SheetCell;
import io.snstream.ingest.sheet.SheetRow;
import io.snstream.schemas.event.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tells the results under a header from the other rows there.
 *
 * @param lives the columns that hold lives
 */
record RowKinds(TableHeader header, List<Integer> lives) {

    static final String LEFT_OUT = "Rows that hold no result were left out";

    /** What a row is. */
    enum Kind {
        RESULT,
        /** A line of text, which may be the title of the rows below it. */
        CAPTION,
        COMMENT,
        /** A rule, a mean or a sum, or a test that is only planned. */
        OTHER
    }

    Kind of(SheetRow row) {
        if (isComment(row)) {
            return Kind.COMMENT;
        }
        if (row.text().matches("[-=_+|:#*` ]+") || isSummary(row)) {
            return Kind.OTHER;
        }
        if (isLabelledValue(row)) {
            return Kind.CAPTION;
        }
        if (!holdsNoResult(row)) {
            return Kind.RESULT;
        }
        return stress(row).numeric() || row.filledCells() > 3 ? Kind.OTHER : Kind.CAPTION;
    }

    static boolean isSummaryLabel(String text) {
        if (text.length() < 2 || Character.isDigit(text.charAt(0))) {
            return false;
        }
        String words = Text.words(text);
        return Vocabulary.is("summary.row", words)
                || words.matches("(mean|average|median|mittelwert|moyenne) (?!stress|load|strain).*");
    }

    private SheetCell stress(SheetRow row) {
        return row.cell(header.column(header.quantity()));
    }

    private boolean isComment(SheetRow row) {
        String first = row.cell(0).text();
        return first.startsWith("#")
                && !first.matches("#[A-Z/0]+[!?]|#N/A|#+")
                && (first.startsWith("# ") || !stress(row).numeric());
    }

    private boolean isSummary(SheetRow row) {
        SheetCell outcome = row.cell(header.column(Field.OUTCOME));
        if (!outcome.blank()) {
            return OutcomeWords.exactly(outcome.text()).isEmpty() && isSummaryLabel(outcome.text());
        }
        return Stream.of(firstFilled(row), stress(row), row.cell(header.column(Field.SPECIMEN)))
                .anyMatch(cell -> isSummaryLabel(cell.text()));
    }

    /** As "Series:" beside "Polished", or "R" beside 0.1. */
    private boolean isLabelledValue(SheetRow row) {
        SheetCell label = firstFilled(row);
        boolean result = stress(row).numeric() && row.cell(lives.get(0)).numeric();
        return row.filledCells() == 2
                && !result
                && !label.numeric()
                && (label.text().matches("(?s).*[:=]") || BlockTitle.isLabel(label.text()));
    }

    private boolean holdsNoResult(SheetRow row) {
        if (row.filledCells() == 1) {
            // A whole row in one cell has the wrong separator, and is no caption.
            boolean unsplit =
                    !stress(row).numeric() && row.text().matches("(?s).*\\d[,;\\t].*[,;\\t].*|[\\d.]+[,;\\t ][\\d.]+");
            return !unsplit
                    && lives.stream()
                            .noneMatch(column -> row.cell(column).text().matches(">? ?\\d[^\\p{L}]*([eE].*)?"));
        }
        return lives.stream().allMatch(column -> row.cell(column).absent())
                && Stream.of(Field.OUTCOME, Field.FAILED, Field.RUNOUT)
                        .allMatch(field -> row.cell(header.column(field)).absent())
                && row.cells().stream().noneMatch(cell -> saysStaticOrRunout(cell.text()))
                && !Vocabulary.mentions(
                        "says.static",
                        Text.words(row.cell(header.column(Field.R_RATIO)).text()));
    }

    private static boolean saysStaticOrRunout(String text) {
        Optional<Outcome> said = OutcomeWords.exactly(text);
        return said.equals(Optional.of(Outcome.STATIC)) || said.equals(Optional.of(Outcome.RUNOUT));
    }

    private static SheetCell firstFilled(SheetRow row) {
        return row.cells().stream().filter(cell -> !cell.blank()).findFirst().orElse(SheetCell.EMPTY);
    }
}
