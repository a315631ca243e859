package io.snstream.report.view;

import java.util.List;

/** The few numbers that a reader came for. */
public record KeyFigures(List<KeyFigure> figures) implements ViewBlock {
    @Override
    public boolean hasContent() {
        return !figures.isEmpty();
    }

    /** {@code value} includes its unit. */
    public record KeyFigure(String label, TableCell value) {}
}
