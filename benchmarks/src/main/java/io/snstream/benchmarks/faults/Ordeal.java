package io.snstream.benchmarks.faults;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.snstream.harness.Child;
import io.snstream.harness.Service;
import io.snstream.schemas.Topics;
import io.snstream.schemas.report.Alert;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Strikes a deployment with one fault after another while results stream in, and then audits it. */
@Command(name = "faults", description = "Kills, pauses, cuts and garbage under load. Nothing may be lost. Linux only.")
public final class Ordeal implements Callable<Integer> {
    /** A fault comes this long at most after a burst has begun. */
    private static final int LATEST_MILLIS = 150;

    @Option(names = "--on", description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    Arrangement on = Arrangement.SERVICES;

    @Option(names = "--faults", description = "Default: ${DEFAULT-VALUE}.")
    int count = 40;

    @Option(names = "--only", split = ",", description = "The faults whose names begin so.")
    List<String> only = List.of("");

    @Option(names = "--seed", description = "Of the results, the faults and their moments. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Option(names = "--disk", description = "A folder on a small file system, which keeps the data and may be filled.")
    @Nullable
    Path disk;

    @Override
    public Integer call()
            throws IOException, InterruptedException, ExecutionException, java.util.concurrent.TimeoutException {
        Optional<FullDisk> small = Optional.ofNullable(disk).map(FullDisk::new);
        Path folder =
                Files.createTempDirectory(requireNonNullElse(disk, Child.ROOT.resolve("benchmarks/target")), "faults");
        Findings findings = new Findings();
        try (Plant plant = on == Arrangement.STANDALONE
                        ? new OneMachine(folder)
                        : new Apart(on == Arrangement.CLUSTER ? 3 : 1, folder);
                Traffic traffic = new Traffic(plant, seed)) {
            Onlooker onlooker = new Onlooker(plant, findings);
            try (onlooker) {
                strike(plant, traffic, small, findings);
                audit(plant, traffic.finish(), findings);
            }
        } finally {
            Utils.delete(folder.toFile());
        }
        findings.print();
        return findings.broken().isEmpty() ? 0 : 1;
    }

    /** Each kind comes once, in a shuffled order, before any comes again. */
    private void strike(Plant plant, Traffic traffic, Optional<FullDisk> small, Findings findings)
            throws InterruptedException, ExecutionException, IOException {
        Random random = new Random(seed);
        Map<String, Plant.Fault> faults = new TreeMap<>(plant.faults(random, findings));
        faults.put("garbage on every topic", () -> Garbage.pour(plant.broker(), random));
        small.ifPresent(full -> faults.put("fill the disk", () -> full.strike(plant)));
        List<String> deck = new ArrayList<>(faults.keySet());
        deck.removeIf(name -> only.stream().noneMatch(name::startsWith));
        Marker.passing(plant);
        for (int i = 0; i < count; i++) {
            if (i % deck.size() == 0) {
                Collections.shuffle(deck, random);
            }
            String name = deck.get(i % deck.size());
            System.err.println((i + 1) + ": " + name);
            traffic.burst();
            Thread.sleep(random.nextInt(LATEST_MILLIS));
            long start = System.nanoTime();
            requireNonNull(faults.get(name)).strike();
            plant.recover();
            Marker.passing(plant);
            findings.time("Fault and recovery: " + name, Duration.ofNanos(System.nanoTime() - start));
        }
    }

    private static void audit(Plant plant, List<Script> scripts, Findings findings)
            throws IOException, InterruptedException {
        Audit audit = new Audit(findings);
        audit.reports(plant, scripts);
        audit.topic(plant.broker());
        List<Alert> alerts = plant.broker().records(Topics.ALERTS).stream()
                .flatMap(record -> Audit.read(record.value(), Alert.class).stream())
                .toList();
        audit.alerts(alerts);
        Service.KINDS.forEach(kind -> plant.serving(kind)
                .forEach(http -> findings.require(http.answers("/q/health"), kind + " is not healthy at the end")));
        System.out.printf(
                Locale.ROOT,
                "%d campaigns, %,d acknowledged events, %d alerts.%n%n",
                scripts.size(),
                scripts.stream().mapToInt(script -> script.events().size()).sum(),
                alerts.stream().map(Alert::id).distinct().count());
    }

    /** One JVM; a broker and six services; three brokers and six services. */
    enum Arrangement {
        STANDALONE,
        SERVICES,
        CLUSTER
    }
}
