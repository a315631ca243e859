package io.snstream.harness;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** A running {@code ./snstream serve} or {@code demo}, on ports that were free. */
public record Standalone(Child process, Http http, Broker broker) implements AutoCloseable {
    /** Returns once it says that it is ready. */
    public static Standalone start(Object... arguments) {
        return startWith(Map.of(), arguments);
    }

    /** The same, with these in its environment. */
    public static Standalone startWith(Map<String, String> variables, Object... arguments) {
        int port = Child.freePort();
        int kafkaPort = Child.freePort();
        Child process = Child.snstreamWith(
                variables,
                Stream.concat(Arrays.stream(arguments), Stream.of("--port", port, "--kafka-port", kafkaPort))
                        .toArray());
        process.await(() -> process.output().contains("is ready"));
        return new Standalone(process, new Http(port), new Broker(kafkaPort));
    }

    @Override
    public void close() {
        process.close();
    }
}
