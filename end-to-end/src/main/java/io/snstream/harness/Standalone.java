package io.snstream.harness;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A running {@code ./snstream serve} or {@code demo}, on ports that were free. */
public record Standalone(Child process, Http http, Broker broker) implements AutoCloseable {
    /** Returns once it says that it is ready. */
    public static Standalone start(Object... arguments) {
        return startWith(Map.of(), arguments);
    }

    /** The same, with these in its environment. */
    public static Standalone startWith(Map<String, String> variables, Object... arguments) {
        return startBy(all -> Child.snstreamWith(variables, all), Child.freePort(), Child.freePort(), arguments);
    }

    /** The same, by any launcher and on these ports. */
    public static Standalone startBy(Function<Object[], Child> launcher, int port, int kafkaPort, Object... arguments) {
        Child process = launcher.apply(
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
