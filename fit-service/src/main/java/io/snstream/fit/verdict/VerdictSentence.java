package io.snstream.fit.verdict;

import static java.util.Objects.requireNonNullElse;

import io.snstream.schemas.Words;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.Sufficiency;
import io.snstream.schemas.report.Warning;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The verdict in plain words. */
record VerdictSentence(Labels labels, Sufficiency.@Nullable Judgement requirement) {

    String enough(List<Warning> warnings) {
        return "Enough data: testing may stop" + judged()
                + (warnings.isEmpty()
                        ? "."
                        : ", but read the " + (warnings.size() == 1 ? "warning" : "warnings") + " about the model.");
    }

    /** {@code obstacle} is a sentence of its own. */
    String notYet(Advice advice, int running, @Nullable String obstacle) {
        int count = requireNonNullElse(advice.specimens(), 0);
        String next = advice.stress() == null ? "" : ", the next at " + labels.amount(advice.stress());
        String more = "about " + Words.count(count, "more specimen")
                + (running == 0 ? "" : " besides the " + running + " running") + next;
        if (obstacle != null) {
            String why = labels.in(obstacle);
            return count > 0 || !judged().isEmpty()
                    ? "Not yet" + (count > 0 ? ": " + more : "") + judged() + ". " + why
                    : "Not yet: " + why.substring(0, 1).toLowerCase(Locale.ROOT) + why.substring(1);
        }
        if (advice.specimens() == null) {
            return "Not yet: no plan of up to 1,000 specimens is seen to meet the criteria" + judged()
                    + ". Check the range, the run-out count and the precision.";
        }
        return "Not yet: "
                + (count > 0
                        ? more
                        : "the " + (running == 1 ? "specimen" : running + " specimens")
                                + " now running should be enough")
                + judged() + ".";
    }

    private String judged() {
        return requirement == null || requirement.provisional()
                ? ""
                : "; the requirement is " + (Boolean.TRUE.equals(requirement.met()) ? "met" : "missed");
    }
}
