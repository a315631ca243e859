package io.snstream.fit.analysis;

import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Conditions;
import io.snstream.statistics.specimen.Specimens;

/** All that a campaign's models depend on. */
record Input(Tests tests, Question question) {
    static final Input NONE = new Input(Tests.NONE, Question.of(Settings.DEFAULTS, new Conditions(null, null, null)));

    Specimens specimens() {
        return tests.specimens().withLevelTolerance(question.levelTolerance());
    }
}
