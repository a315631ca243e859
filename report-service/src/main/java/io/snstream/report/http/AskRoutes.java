package io.snstream.report.http;

import static java.util.Objects.requireNonNull;

import io.snstream.edge.http.Problems;
import io.snstream.report.fitted.FittedReport;
import io.snstream.report.query.Answer;
import io.snstream.report.query.CurveQuery;
import io.snstream.report.store.ReportStore;
import io.snstream.report.store.StoredReport;
import io.snstream.schemas.Json;
import io.snstream.schemas.report.Report;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Answers a question to a campaign's curve. */
@Path("/api/v1")
public final class AskRoutes {
    private final ReportStore reports;
    private final ComputePool pool;

    AskRoutes(ReportStore reports, ComputePool pool) {
        this.reports = reports;
        this.pool = pool;
    }

    @GET
    @Path("campaigns/{id}/ask")
    public CompletionStage<Response> ask(
            @RestPath String id,
            @RestQuery @Nullable String stress,
            @RestQuery @Nullable String cycles,
            @RestQuery @Nullable String model) {
        return answer(id, () -> CurveQuery.parse(stress, cycles, model), (report, answer) -> answer);
    }

    CompletionStage<Response> answer(String id, Supplier<CurveQuery> asked, BiFunction<Report, Answer, Object> shown) {
        CurveQuery question;
        try {
            question = asked.get();
        } catch (IllegalArgumentException e) {
            return CompletableFuture.completedFuture(
                    Problems.of(Response.Status.BAD_REQUEST, requireNonNull(e.getMessage())));
        }
        StoredReport stored = reports.newest(id).orElse(null);
        if (stored == null) {
            return CompletableFuture.completedFuture(ExportRoutes.noReport(id));
        }
        return pool.answer(() -> {
            FittedReport fitted = stored.fitted();
            return Response.ok(
                            Json.write(shown.apply(fitted.report(), Answer.of(fitted, question))),
                            MediaType.APPLICATION_JSON)
                    .build();
        });
    }
}
