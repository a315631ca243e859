package io.snstream.report.http;

import io.snstream.report.query.CurveQuery;
import io.snstream.report.section.AnswerView;
import io.snstream.report.view.Medium;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The answer to a question, laid out for the dashboard. */
@Path("/dashboard/campaigns/{id}/read-off")
public final class ReadOffRoutes {
    private final AskRoutes questions;

    ReadOffRoutes(AskRoutes questions) {
        this.questions = questions;
    }

    @GET
    public CompletionStage<Response> readOff(
            @RestPath String id, @RestQuery @Nullable String stress, @RestQuery @Nullable String cycles) {
        return questions.answer(
                id,
                () -> CurveQuery.parse(stress, cycles, null),
                (report, answer) -> AnswerView.of(report, answer, Medium.DASHBOARD));
    }
}
