package io.snstream.harness;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One instance of ingest, fit or report, as an application of its own. */
public record Service(RestartableProcess part, Http http) {
    public static final List<String> KINDS = List.of("ingest", "fit", "report");

    /** Does not wait until it is ready. */
    public static Service start(String kind, Map<String, String> variables) {
        Http http = new Http(Child.freePort());
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(http.port()));
        Path application = Child.ROOT.resolve(kind + "-service/target/quarkus-app/quarkus-run.jar");
        return new Service(
                new RestartableProcess(
                        kind,
                        () -> Child.java(environment, "-jar", application.toString()),
                        () -> http.answers("/q/health/ready")),
                http);
    }
}
