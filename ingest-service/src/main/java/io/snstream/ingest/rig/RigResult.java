package io.snstream.ingest.rig;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.Faults;
import io.snstream.ingest.input.ResultReader;
import io.snstream.ingest.reading.Choices;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Reading;
import io.snstream.ingest.reading.ReadingNotes;
import io.snstream.ingest.reading.ReadingSummary;
import io.snstream.ingest.reading.StressRatios;
import io.snstream.ingest.reading.Units;
import io.snstream.schemas.Json;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Choice;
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
            "mts",
            "an MTS 793 log",
            RigLog.PLAIN,
            "the log of one test",
            RigLog.WAVEMATRIX,
            "an Instron WaveMatrix log",
            "bluehill",
            "an Instron Bluehill log");
    private static final double MAX_DRIFT = 0.05;
    private static final int MIN_STEADY_CYCLES = 5;

    /** With fewer samples in a cycle, a sine's peak can be missed by over 5%. Two are a peak and a valley. */
    private static final int MIN_SAMPLES_PER_CYCLE = 10;

    /** A rig unloads within this share beyond its run-out count. */
    private static final double OVERRUN = 1.001;

    private static final double MIN_RUNOUT_CYCLES = 1e4;

    private static final Choice BROKE = Choices.of("the specimen broke", "outcome=failure");
    private static final Choice STOPPED = Choices.of("it is a run-out", "outcome=runout");

    private final RigLog log;
    private final Options options;
    private final LogCycles cycles;
    private final PeakHistory history;
    private final ReadingNotes notes = new ReadingNotes();

    public RigResult(RigLog log, Options options) {
        this.log = log;
        this.options = options;
        cycles = log.cycles();
        history = cycles.history();
    }

    /** Of a log that has ended. Throws unless the load or the options tell how. */
    public Reading ofWholeFile(String campaign) {
        LogChannels channels = log.channels();
        if (channels == null) {
            throw new BadInputException(
                    null,
                    "this is " + FORMATS.get(log.format())
                            + " with no rows under a column of load; if it has one, pass --column load=NAME");
        }
        if (options.outcome() == Outcome.STATIC) {
            return reading(campaign, Outcome.STATIC, 1, new PeakHistory.Peaks(cycles.largest(), cycles.largest()));
        }
        if (cycles.count() <= 1 && !(cycles.count() == 1 && history.loaded() == 1 && cycles.samplesPerCycle() == 0)) {
            throw refusal(
                    "this is " + FORMATS.get(log.format()) + " that "
                            + (channels.count() < 0 ? "has no column of cycles" : "never passes its first cycle")
                            + ", so it holds no fatigue test. Its peak load is " + Words.number(cycles.largest(), 5)
                            + " " + channels.unit(),
                    Choices.of("that is a static strength", "outcome=static"));
        }
        if (history.loaded() == 0 || (cycles.samplesPerCycle() > 0 && cycles.samplesPerCycle() < 1.5)) {
            throw new BadInputException(null, "the log has too few samples in a cycle to show its peaks");
        }
        PeakHistory.Peaks steady = history.steady();
        Outcome outcome = options.outcome() != null
                ? options.outcome()
                : inferred()
                        .orElseThrow(() -> refusal(
                                "the log ends at cycle " + Words.grouped(Math.ceil(cycles.count()), 15)
                                        + " under its steady load of " + loads(steady)
                                        + ", so it does not tell how the test ended",
                                BROKE,
                                STOPPED,
                                Choices.of("it is still running", "outcome=running")));
        return reading(campaign, outcome, history.collapsed() ? history.collapse() : Math.ceil(cycles.count()), steady);
    }

    /** Of a log that may go on. A run-out is given at the run-out count, so that it does not change as the rig runs on. */
    public Optional<Reading> soFar(String campaign) {
        if (history.loaded() < MIN_STEADY_CYCLES && !(history.collapsed() && history.loaded() > 1)) {
            return Optional.empty();
        }
        Outcome outcome = inferred().orElse(Outcome.RUNNING);
        double count = outcome == Outcome.RUNOUT
                ? requireNonNull(options.runoutAt())
                : history.collapsed() ? history.collapse() : Math.ceil(cycles.count());
        return Optional.of(reading(campaign, outcome, count, history.steady()));
    }

    private Optional<Outcome> inferred() {
        Double runoutAt = options.runoutAt();
        double end = history.collapsed() ? history.collapse() : Math.ceil(cycles.count());
        if (runoutAt != null && end >= runoutAt && (!history.collapsed() || end <= runoutAt * OVERRUN + 2)) {
            return Optional.of(Outcome.RUNOUT);
        }
        double round = Double.parseDouble(Words.number(end, 1));
        if (history.collapsed() && runoutAt == null && round >= MIN_RUNOUT_CYCLES && Math.abs(end - round) <= 2) {
            throw refusal(
                    "the load ends at the round count of " + Words.grouped(round, 15) + ", as a stopped test does",
                    STOPPED,
                    BROKE);
        }
        return Optional.of(Outcome.FAILURE).filter(failure -> history.collapsed());
    }

    private BadInputException refusal(String cause, Choice... outcomes) {
        List<Choice> choices = new ArrayList<>(List.of(outcomes));
        if (log.format().equals(RigLog.PLAIN)) {
            choices.add(PlainLog.AS_SPECIMENS);
        }
        return Choices.refusal(cause, choices);
    }

    private Reading reading(String campaign, Outcome outcome, double count, PeakHistory.Peaks load) {
        LogChannels channels = requireNonNull(log.channels());
        double area = area(channels.unit());
        double stress = load.largest() * (area > 0 ? Units.newtons(channels.unit()) / area : 1);
        PlainLog plain = log.plain();
        Measure measure = plain == null ? Measure.MAXIMUM : plain.measure();
        ObjectNode item = Json.object()
                .put("campaign", campaign)
                .put("specimen", name())
                .put("stress", Double.parseDouble(Words.number(Math.min(1e31, stress), 6)))
                .put("cycles", count)
                .put("outcome", Json.name(outcome))
                .put("unit", area > 0 ? "MPa" : channels.unit())
                .put("measure", measure == null ? null : Json.name(measure));
        if (outcome != Outcome.STATIC) {
            describe(load, outcome);
            item.put("rRatio", channels.minimum() < 0 ? null : Double.valueOf(ratio(load)))
                    .put("inferred", options.outcome() == null && outcome != Outcome.RUNNING)
                    .put("note", String.join(" ", notes.warnings()));
        }
        Faults faults = new Faults();
        Optional<LogRecord> record = ResultReader.read(item, "the log", faults);
        faults.throwIfAny();
        notes.outcomesFrom(
                options.outcome() != null
                        ? "--outcome"
                        : outcome == Outcome.RUNOUT ? "--runout-at" : "the course of the load");
        return new Reading(List.of(record.orElseThrow()), account(record.orElseThrow(), channels, load));
    }

    /** In square millimetres; NaN if the log's values stay as they are. */
    private double area(String unit) {
        if (Units.isStress(unit)) {
            return Double.NaN;
        }
        double area = requireNonNullElse(options.area(), log.area());
        if (area > 0 && !Units.isLoad(unit)) {
            throw new BadInputException(
                    null,
                    "the load's unit \"" + unit
                            + "\" is not one of N, kN, kgf, lbf and kip, so it cannot become a stress");
        }
        notes.note(
                area > 0
                        ? "The stress is the load over " + Words.number(area, 7) + " mm²."
                        : "There is no area, so the load stands in for the stress; --area would convert it.");
        return area;
    }

    private FileReading account(LogRecord record, LogChannels channels, PeakHistory.Peaks load) {
        List<String> names = channels.names();
        Map<String, String> columns = new LinkedHashMap<>(Map.of("load", names.get(channels.maximum())));
        if (channels.minimum() >= 0 && channels.minimum() != channels.maximum()) {
            columns.put("minimum", names.get(channels.minimum()));
        }
        if (channels.count() >= 0) {
            columns.put("cycles", names.get(channels.count()));
        }
        List<String> unread = names.stream()
                .filter(name -> !name.isEmpty() && !columns.containsValue(name))
                .toList();
        if (!unread.isEmpty()) {
            notes.leftOut((unread.size() == 1 ? "the column " : "the columns ") + Words.names(unread));
        }
        return new FileReading(
                log.format(),
                requireNonNull(FORMATS.get(log.format())),
                cycles.rows(),
                columns,
                unread,
                Map.of(record.campaign(), 1L),
                ReadingSummary.of(columns, "load", List.of(requireNonNull(record.result())), notes),
                notes.notes(),
                notes.warnings(),
                notes.choices(),
                new FileReading.Load(Math.ceil(cycles.count()), load.maximum(), load.minimum(), channels.unit()),
                null);
    }

    private void describe(PeakHistory.Peaks load, Outcome outcome) {
        notes.note("The steady load is " + loads(load) + ", and the last count "
                + Words.grouped(Math.ceil(cycles.count()), 15) + "."
                + (history.collapsed()
                        ? " The load collapsed at cycle " + Words.grouped(history.collapse(), 15) + "."
                        : ""));
        if (options.outcome() == null && outcome != Outcome.RUNNING) {
            notes.note(
                    "The outcome, " + Json.name(outcome)
                            + ", is inferred: a pump trip looks the same as a break. Confirm it in the dashboard, or pass --outcome.");
        }
        if (log.skippedBlocks()) {
            notes.leftOut("the blocks with other columns");
        }
        if (history.loaded() < MIN_STEADY_CYCLES) {
            notes.warn("With only " + Words.count(history.loaded(), "cycle") + " recorded, no load is steady");
        } else if (history.drift() > MAX_DRIFT) {
            notes.warn("The load drifted by " + Words.number(100 * history.drift(), 2)
                    + "% from the first fifth of the log to the last");
        }
        if (history.unloaded() > 0) {
            notes.warn("The count includes " + Words.number(history.unloaded(), 15)
                    + " cycles in which the load had dropped");
        }
        if (cycles.samplesPerCycle() > 2.5 && cycles.samplesPerCycle() < MIN_SAMPLES_PER_CYCLE) {
            notes.warn("With about " + Math.round(cycles.samplesPerCycle())
                    + " samples in a cycle, the true peaks may be higher");
        }
    }

    private String loads(PeakHistory.Peaks load) {
        LogChannels channels = requireNonNull(log.channels());
        return (Words.number(load.maximum(), 4)
                        + (channels.minimum() < 0 ? "" : " to " + Words.number(load.minimum(), 4)) + " "
                        + channels.unit())
                .strip();
    }

    /** Beyond ±1 a little noise moves a ratio far, so one within 1% of the peak of a usual value is taken as that. */
    private static double ratio(PeakHistory.Peaks load) {
        double ratio = StressRatios.of(load.maximum(), load.minimum());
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
        PlainLog plain = log.plain();
        if (plain != null && !plain.specimen().isEmpty()) {
            return plain.specimen();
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
