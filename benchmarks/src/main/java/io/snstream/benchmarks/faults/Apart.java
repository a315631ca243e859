package io.snstream.benchmarks.faults;

import static java.util.Objects.requireNonNull;

import io.snstream.harness.Broker;
import io.snstream.harness.Brokers;
import io.snstream.harness.Child;
import io.snstream.harness.Http;
import io.snstream.harness.Part;
import io.snstream.harness.Service;
import io.snstream.schemas.event.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.GroupState;
import org.awaitility.Awaitility;

/** Two instances of each service, on one broker or on three. */
final class Apart implements Plant {
    private static final int INSTANCES = 2;
    private static final int UNAVAILABLE = 503;

    private final Brokers brokers;
    private final Map<String, String> environment;
    private final List<Service> services = new CopyOnWriteArrayList<>();

    Apart(int count, Path folder) throws IOException {
        brokers = new Brokers(count, folder, "");
        environment =
                Map.of("KAFKA_BOOTSTRAP_SERVERS", brokers.address(), "SNSTREAM_REPLICAS", Integer.toString(count));
        for (int i = 0; i < INSTANCES; i++) {
            Service.KINDS.forEach(kind -> services.add(Service.start(kind, environment)));
        }
        services.forEach(service -> service.part().awaitReady());
    }

    @Override
    public Broker broker() {
        return brokers.direct();
    }

    @Override
    public List<Http> serving(String kind) {
        return of(kind).stream().map(Service::http).toList();
    }

    @Override
    public List<Part> keepers() {
        return brokers.parts();
    }

    @Override
    public Map<String, Fault> faults(Random random, Findings findings) {
        Map<String, Fault> faults = new HashMap<>();
        for (String kind : Service.KINDS) {
            faults.put(
                    "kill " + kind, () -> any(of(kind), random).part().process().kill());
            faults.put("pause " + kind, () -> pause(any(of(kind), random).part()));
        }
        faults.put("cut the brokers off", () -> {
            brokers.cables().forEach(cable -> cable.setCut(true));
            checkRefusals(findings);
            brokers.cables().forEach(cable -> cable.setCut(false));
        });
        if (brokers.parts().size() == 1) {
            faults.put("kill the broker", () -> {
                brokers.parts().get(0).process().kill();
                checkRefusals(findings);
            });
        } else {
            faults.put("take a broker and an instance away", () -> {
                any(brokers.parts(), random).process().kill();
                any(services, random).part().process().kill();
                findings.time("A result gets through without them", Marker.passing(this));
            });
            faults.put("add an instance, and take the oldest away", () -> replace(any(Service.KINDS, random)));
        }
        return faults;
    }

    @Override
    public void recover() {
        List<Part> all = Stream.concat(
                        brokers.parts().stream(), services.stream().map(Service::part))
                .toList();
        all.forEach(Part::revive);
        all.forEach(Part::awaitReady);
    }

    @Override
    public void close() {
        services.forEach(service -> service.part().close());
        brokers.close();
    }

    private void pause(Part part) {
        awaitMembers(part.name(), INSTANCES);
        part.process().signal("STOP");
        awaitMembers(part.name(), INSTANCES - 1);
        Marker.passing(this);
        part.process().signal("CONT");
    }

    private void replace(String kind) {
        Service oldest = of(kind).get(0);
        Service added = Service.start(kind, environment);
        added.part().awaitReady();
        services.add(added);
        awaitMembers(kind, INSTANCES + 1);
        services.remove(oldest);
        oldest.part().process().close();
    }

    /** Until the group has so many, and each has partitions. */
    private void awaitMembers(String kind, int count) {
        String id = "snstream-" + kind;
        try (Admin admin = broker().admin()) {
            Awaitility.await().atMost(Child.PATIENCE).ignoreExceptions().until(() -> {
                var group = requireNonNull(
                        admin.describeConsumerGroups(List.of(id)).all().get().get(id));
                return group.groupState() == GroupState.STABLE
                        && group.members().size() == count
                        && group.members().stream()
                                .noneMatch(member ->
                                        member.assignment().topicPartitions().isEmpty());
            });
        }
    }

    private void checkRefusals(Findings findings) {
        long start = System.nanoTime();
        Awaitility.await()
                .atMost(Child.PATIENCE)
                .until(() -> services.stream()
                        .allMatch(service -> service.http().status("GET", "/q/health/ready", "") == UNAVAILABLE));
        findings.time("Every service says that it is not ready", Duration.ofNanos(System.nanoTime() - start));
        for (Http ingest : serving("ingest")) {
            long asked = System.nanoTime();
            int status = ingest.status("PUT", "/api/v1/campaigns/refused/settings", "{}");
            findings.time("A write is then refused", Duration.ofNanos(System.nanoTime() - asked));
            findings.require(status == UNAVAILABLE, "without a broker, a write was answered with " + status);
        }
    }

    private List<Service> of(String kind) {
        return services.stream()
                .filter(service -> service.part().name().equals(kind))
                .toList();
    }

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }
}
