package io.snstream.schemas.event;

import java.util.List;
import java.util.Map;

/**
 * One way to read a file that could be read in several.
 *
 * @param when what must be true of the file for this to be right, such as "1 is a run-out"
 * @param options the query parameters to add
 */
public record Choice(String when, Map<String, List<String>> options) {}
