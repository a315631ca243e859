package io.snstream.fit.verdict;

import io.snstream.schemas.event.Result;
import io.snstream.schemas.report.Conditions;
import io.snstream.schemas.report.ModelEntry;
import io.snstream.schemas.report.Warning;
import java.util.List;

/**
 * What the advice and its words depend on, and the verdict does not.
 *
 * @param version that of the assessment
 * @param headline the report's entry
 * @param warnings those that concern the headline
 */
public record VerdictContext(
        long version, Conditions conditions, List<Result> running, ModelEntry headline, List<Warning> warnings) {}
