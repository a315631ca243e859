package io.snstream.fit.analysis;

import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Conditions;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import io.snstream.statistics.specimen.Strengths;
import java.util.List;

/** All that a campaign's models depend on. */
record Input(Tests tests, Strengths strengths, Question question) {
    static final Input NONE =
            new Input(Tests.NONE, Strengths.NONE, Question.of(Settings.DEFAULTS, new Conditions(null, null, null)));

    Specimens specimens() {
        return tests.specimens().withLevelTolerance(question.levelTolerance()).withStrengths(strengths);
    }

    /** Without the static tests that {@code includeStatic} has put among the failures. */
    Specimens fatigueAlone() {
        Specimens fatigue = specimens();
        for (double strength : question.includeStatic() ? strengths.statics() : List.<Double>of()) {
            fatigue = fatigue.without(Specimen.failure(strength, 1));
        }
        return fatigue;
    }
}
