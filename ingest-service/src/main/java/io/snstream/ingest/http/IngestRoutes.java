package io.snstream.ingest.http;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.snstream.edge.http.Problems;
import io.snstream.ingest.file.LabFile;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.input.SettingsReader;
import io.snstream.ingest.log.RequestLog;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Reading;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.Fault;
import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Receipt;
import io.snstream.schemas.event.Result;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Takes results, files and settings. A request is checked whole before any of it is stored. */
@Path("/api/v1")
@Blocking
public final class IngestRoutes {
    /** A little above the channel's own delivery timeout, which is the usual way for a write to fail. */
    private static final Duration PATIENCE = Duration.ofSeconds(6);

    /** A large file on a slow disk takes longer than one result. */
    private static final Duration PATIENCE_PER_RECORD = Duration.ofMillis(1);

    private final RequestLog log;

    IngestRoutes(RequestLog log) {
        this.log = log;
    }

    @POST
    @Path("results")
    public Uni<Response> results(byte @Nullable [] body) {
        return store(ResultReader.read(orEmpty(body)), null);
    }

    @PUT
    @Path("campaigns/{id}/settings")
    public Uni<Response> settings(@RestPath String id, byte @Nullable [] body) {
        return store(List.of(LogRecord.of(ResultReader.requireCampaign(id), SettingsReader.read(orEmpty(body)))), null);
    }

    @POST
    @Path("campaigns/{id}/files")
    public Uni<Response> file(@RestPath String id, UriInfo request, byte @Nullable [] body) {
        return read(id, new HashMap<>(request.getQueryParameters()), orEmpty(body));
    }

    @POST
    @Path("campaigns/{id}/files")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Uni<Response> upload(@RestPath String id, UriInfo request, @RestForm(FileUpload.ALL) List<FileUpload> files)
            throws IOException {
        if (files.size() != 1) {
            throw new BadInputException(null, "the form must hold one file, but holds " + files.size());
        }
        Map<String, List<String>> query = new HashMap<>(request.getQueryParameters());
        query.putIfAbsent("filename", List.of(requireNonNullElse(files.get(0).fileName(), "")));
        return read(id, query, Files.readAllBytes(files.get(0).uploadedFile()));
    }

    /** One file at a time, since reading takes several times its size. */
    private synchronized Uni<Response> read(String id, Map<String, List<String>> query, byte[] file) {
        boolean dry = isDryRun(requireNonNullElse(query.remove("dryRun"), List.of("false")));
        Reading reading = LabFile.read(file, ResultReader.requireCampaign(id), Options.of(query))
                .requireWithin(id);
        if (!dry) {
            return store(reading.records(), reading.account());
        }
        List<Result> results = reading.records().stream().map(LogRecord::result).toList();
        return Uni.createFrom()
                .item(answer(
                        Response.Status.OK,
                        new Receipt(0, Map.of(), reading.account().withResults(results))));
    }

    @ServerExceptionMapper
    Response refused(BadInputException e) {
        return Problems.of(Response.Status.BAD_REQUEST, e.getMessage() + "\nNothing was stored.", e.faults());
    }

    private Uni<Response> store(List<LogRecord> records, @Nullable FileReading reading) {
        return log.append(records)
                .map(
                        stored -> Uni.createFrom()
                                .completionStage(stored)
                                .map(versions -> answer(
                                        Response.Status.ACCEPTED, new Receipt(records.size(), versions, reading)))
                                .ifNoItem()
                                .after(PATIENCE.plus(PATIENCE_PER_RECORD.multipliedBy(records.size())))
                                .fail()
                                .onFailure()
                                .recoverWithItem(
                                        () -> Problems.of(
                                                Response.Status.SERVICE_UNAVAILABLE,
                                                "Kafka did not confirm the write, so it may or may not be stored. Send it again; a result with the same id counts once.")))
                .orElseGet(
                        () -> Uni.createFrom()
                                .item(
                                        Problems.of(
                                                Response.Status.TOO_MANY_REQUESTS,
                                                "Too many results are waiting to be stored. Nothing was stored; send it again shortly.")));
    }

    /** Read strictly: "dryRun=1" taken for false would store what its sender only wanted to look at. */
    private static boolean isDryRun(List<String> values) {
        if (!values.equals(List.of("true")) && !values.equals(List.of("false"))) {
            throw new BadInputException(List.of(new Fault(null, "dryRun", "must be true or false")));
        }
        return values.contains("true");
    }

    private static byte[] orEmpty(byte @Nullable [] body) {
        return body == null ? new byte[0] : body;
    }

    private static Response answer(Response.Status status, Receipt receipt) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON)
                .entity(Json.write(receipt))
                .build();
    }
}
