package io.snstream.report.view;

import java.util.ArrayList;
import java.util.List;

/**
 * Some blocks under one heading.
 *
 * @param title empty for none
 * @param wide whether it takes the page's whole width, and its chart is tall
 */
public record Section(String title, boolean wide, List<ViewBlock> blocks) {
    public static Section titled(String title) {
        return new Section(title, false, List.of());
    }

    public Section widened() {
        return new Section(title, true, blocks);
    }

    /** Blocks that have nothing in them are left out. */
    public Section with(ViewBlock... more) {
        return with(List.of(more));
    }

    public Section with(List<? extends ViewBlock> more) {
        List<ViewBlock> all = new ArrayList<>(blocks);
        more.stream().filter(ViewBlock::hasContent).forEach(all::add);
        return new Section(title, wide, List.copyOf(all));
    }
}
