package io.snstream.report.view;

import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** The four things that a renderer has to draw. All their text is plain text. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
public sealed interface ViewBlock permits Paragraph, KeyFigures, DataTable, Chart {
    boolean hasContent();
}
