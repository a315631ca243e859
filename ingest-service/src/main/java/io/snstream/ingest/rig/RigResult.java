package io.snstream.ingest.rig;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.Faults;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Reading;
import io.snstream.ingest.reading.Units;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Measure;
import io.snstream.schemas.event.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The result that a rig's log shows. No log says why its test ended, so an outcome read from the load is only inferred. */
public final class RigResult {

    private static final Map<String, String> FORMATS = Map.of(
            "mts", "an MTS 793 log", "wavematrix", "an Instron WaveMatrix log", "bluehill", "an Instron Bluehill log");
    private static final double DRIFT = 0.05;
    private static final int FEWEST_STEADY = 5;

    /** With fewer samples in a cycle, a sine's peak can be missed by over 5%. Two are a peak and a valley. */
    private static final int FEWEST_SAMPLES = 10;

    /** A rig unloads within this share beyond its run-out count. */
    private static final double OVERRUN = 1.001;

    private static final double SHORTEST_RUNOUT = 1e4;

    private final RigLog log;
    private final Options options;
    private final Cycles cycles;
    private final Trace trace;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public RigResult(RigLog log, Options options) {
        this.log = log;
        this.options = options;
        cycles = log.cycles();
        trace = cycles.trace();
    }

    /** Of a log that has ended. Throws unless the load or the options tell how. */
    public Reading ofWholeFile(String campaign) {
        Channels channels = log.channels();
        if (channels == null) {
            throw new BadInputException(
                    null,
                    "this is " + FORMATS.get(log.format())
                            + " with no rows under a column of load; if it has one, pass --column load=NAME");
        }
        if (options.outcome() == Outcome.STATIC) {
            return reading(campaign, Outcome.STATIC, 1, new Trace.Peaks(cycles.largest(), cycles.largest()));
        }
        if (cycles.count() <= 1 && !(cycles.count() == 1 && trace.loaded() == 1 && cycles.samplesPerCycle() == 0)) {
            throw new BadInputException(
                    null,
                    "this is " + FORMATS.get(log.format()) + " that "
                            + (channels.count() < 0 ? "has no column of cycles" : "never passes its first cycle")
                            + ", so it holds no fatigue test. Its peak load is " + Words.number(cycles.largest(), 5)
                            + " " + channels.unit() + "; if that is a static strength, pass --outcome static");
        }
        if (trace.loaded() == 0 || (cycles.samplesPerCycle() > 0 && cycles.samplesPerCycle() < 1.5)) {
            throw new BadInputException(null, "the log has too few samples in a cycle to show its peaks");
        }
        Trace.Peaks steady = trace.steady();
        Outcome outcome = options.outcome() != null
                ? options.outcome()
                : inferred()
                        .orElseThrow(
                                () -> new BadInputException(
                                        null,
                                        "the log ends at cycle " + Words.grouped(Math.ceil(cycles.count()), 15)
                                                + " under its steady load of " + loads(steady)
                                                + ", so it does not tell how the test ended; pass --outcome failure, runout or running, or --runout-at with the run-out count"));
        return reading(campaign, outcome, trace.collapsed() ? trace.collapse() : Math.ceil(cycles.count()), steady);
    }

    /** Of a log that may go on. A run-out is given at the run-out count, so that it does not change as the rig runs on. */
    public Optional<Reading> soFar(String campaign) {
        if (trace.loaded() < FEWEST_STEADY && !(trace.collapsed() && trace.loaded() > 1)) {
            return Optional.empty();
        }
        Outcome outcome = inferred().orElse(Outcome.RUNNING);
        double count = outcome == Outcome.RUNOUT
                ? requireNonNull(options.runoutAt())
                : trace.collapsed() ? trace.collapse() : Math.ceil(cycles.count());
        return Optional.of(reading(campaign, outcome, count, trace.steady()));
    }

    private Optional<Outcome> inferred() {
        Double runoutAt = options.runoutAt();
        double end = trace.collapsed() ? trace.collapse() : Math.ceil(cycles.count());
        if (runoutAt != null && end >= runoutAt && (!trace.collapsed() || end <= runoutAt * OVERRUN + 2)) {
            return Optional.of(Outcome.RUNOUT);
        }
        double round = Double.parseDouble(Words.number(end, 1));
        if (trace.collapsed() && runoutAt == null && round >= SHORTEST_RUNOUT && Math.abs(end - round) <= 2) {
            throw new BadInputException(
                    null,
                    "the load ends at the round count of " + Words.grouped(round, 15)
                            + ", as a stopped test does; pass --runout-at or --outcome");
        }
        return Optional.of(Outcome.FAILURE).filter(failure -> trace.collapsed());
    }

    private Reading reading(String campaign, Outcome outcome, double count, Trace.Peaks load) {
        Channels channels = requireNonNull(log.channels());
        double area = requireNonNullElse(options.area(), log.area());
        double newtons = Units.newtons(channels.unit());
        if (area > 0 && Double.isNaN(newtons)) {
            throw new BadInputException(
                    null,
                    "the load's unit \"" + channels.unit()
                            + "\" is not one of N, kN, kgf, lbf and kip, so it cannot become a stress");
        }
        notes.add(
                area > 0
                        ? "The stress is the load over " + Words.number(area, 7) + " mm²."
                        : "There is no area, so the load stands in for the stress; --area would convert it.");
        ObjectNode item = Json.object()
                .put("campaign", campaign)
                .put("specimen", name())
                .put(
                        "stress",
                        Double.parseDouble(
                                Words.number(Math.min(1e31, load.largest() * (area > 0 ? newtons / area : 1)), 6)))
                .put("cycles", count)
                .put("outcome", Json.name(outcome))
                .put("unit", area > 0 ? "MPa" : channels.unit())
                .put("measure", Json.name(Measure.MAXIMUM));
        if (outcome != Outcome.STATIC) {
            describe(load, outcome);
            item.put("rRatio", ratio(load))
                    .put("inferred", options.outcome() == null && outcome != Outcome.RUNNING)
                    .put("note", String.join(" ", warnings));
        }
        Faults faults = new Faults();
        Optional<LogRecord> record = ResultReader.read(item, "the log", faults);
        faults.throwIfAny();
        Map<String, String> columns =
                new LinkedHashMap<>(Map.of("load", channels.names().get(channels.maximum())));
        if (channels.count() >= 0) {
            columns.put("cycles", channels.names().get(channels.count()));
        }
        return new Reading(
                List.of(record.orElseThrow()),
                new FileReading(
                        log.format(),
                        requireNonNull(FORMATS.get(log.format())),
                        cycles.rows(),
                        columns,
                        List.of(),
                        Map.of(campaign, 1L),
                        notes,
                        warnings,
                        new FileReading.Load(
                                Math.ceil(cycles.count()), load.maximum(), load.minimum(), channels.unit()),
                        null));
    }

    private void describe(Trace.Peaks load, Outcome outcome) {
        notes.add("The steady load is " + loads(load) + ", and the last count "
                + Words.grouped(Math.ceil(cycles.count()), 15) + "."
                + (trace.collapsed()
                        ? " The load collapsed at cycle " + Words.grouped(trace.collapse(), 15) + "."
                        : ""));
        if (options.outcome() == null && outcome != Outcome.RUNNING) {
            notes.add(
                    "The outcome, " + Json.name(outcome)
                            + ", is inferred: a pump trip looks the same as a break. Confirm it in the dashboard, or pass --outcome.");
        }
        if (log.skippedBlocks()) {
            notes.add("Blocks with other columns were not read.");
        }
        if (trace.loaded() < FEWEST_STEADY) {
            warnings.add("With only " + Words.count(trace.loaded(), "cycle") + " recorded, no load is steady.");
        } else if (trace.drift() > DRIFT) {
            warnings.add("The load drifted by " + Words.number(100 * trace.drift(), 2)
                    + "% from the first fifth of the log to the last.");
        }
        if (trace.unloaded() > 0) {
            warnings.add("The count includes " + Words.number(trace.unloaded(), 15)
                    + " cycles in which the load had dropped.");
        }
        if (cycles.samplesPerCycle() > 2.5 && cycles.samplesPerCycle() < FEWEST_SAMPLES) {
            warnings.add("With about " + Math.round(cycles.samplesPerCycle())
                    + " samples in a cycle, the true peaks may be higher.");
        }
    }

    private String loads(Trace.Peaks load) {
        return Words.number(load.maximum(), 4) + " to " + Words.number(load.minimum(), 4) + " "
                + requireNonNull(log.channels()).unit();
    }

    /** Beyond ±1 a little noise moves a ratio far, so one within 1% of the peak of a usual value is taken as that. */
    private static double ratio(Trace.Peaks load) {
        double ratio = Math.max(-1e6, Math.min(1e6, load.minimum() / load.maximum()));
        double usual = Math.rint(20 / ratio) / 20;
        return Math.rint(100
                        * (Math.abs(ratio) > 1 && usual != 0 && Math.abs(1 / ratio - usual) <= 0.01
                                ? 1 / usual
                                : ratio))
                / 100;
    }

    private String name() {
        if (options.specimen() != null) {
            return options.specimen();
        }
        return options.filename() == null
                ? "log-" + log.fingerprint()
                : nameOf(options.filename().replaceFirst("(?s).*[/\\\\]", ""));
    }

    /** A specimen's name from that of its log. The trends and the tracking file of one test give the same. */
    public static String nameOf(String file) {
        return file.replaceFirst("(?i)(?<=.)(\\.steps)?(\\.(trends|tracking))?\\.(csv|dat|txt)$", "");
    }
}
