package io.snstream.standalone.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.input.SettingsReader;
import io.snstream.schemas.event.Fault;
import io.snstream.schemas.event.Requirement;
import io.snstream.schemas.event.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A campaign's settings as options. Each is named after its JSON field, and is checked by the code that checks that. */
final class SettingsOptions {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = "--survival",
            paramLabel = "P",
            description = "Share that outlives the design curve. Default: 0.97725.")
    @Nullable
    Double survival;

    @Option(names = "--confidence", paramLabel = "P", description = "Of every bound and interval. Default: 0.95.")
    @Nullable
    Double confidence;

    @Option(
            names = "--headline",
            paramLabel = "ID",
            description = "Model of the design curve. Default: basquin-lognormal.")
    @Nullable
    String headline;

    @Option(names = "--models", paramLabel = "ID", split = ",", description = "Models to list, or all.")
    @Nullable
    List<String> models;

    @Option(names = "--at", paramLabel = "S", split = ",", description = "Stresses at which to give lives.")
    @Nullable
    List<Double> at;

    @Option(names = "--lives", paramLabel = "N", split = ",", description = "Lives at which to give strengths.")
    @Nullable
    List<Double> lives;

    @Option(
            names = "--probabilities",
            paramLabel = "P",
            split = ",",
            description = "Probabilities of failure at which to give quantile curves, in the JSON.")
    @Nullable
    List<Double> probabilities;

    @Option(names = "--include-static", description = "Fit static tests as failures in the first cycle.")
    @Nullable
    Boolean includeStatic;

    @Option(names = "--static-strength", paramLabel = "S", description = "Default: the mean of the static tests.")
    @Nullable
    Double staticStrength;

    @Option(
            names = "--damage-parameter",
            paramLabel = "NAME",
            description =
                    "strain, swt, walker or energy, in the place of stress. The last three let several R ratios share a curve.")
    @Nullable
    String damageParameter;

    @Option(names = "--walker-exponent", paramLabel = "G", description = "Default: 0.5.")
    @Nullable
    Double walkerExponent;

    @Option(names = "--fixed-slope", paramLabel = "B", description = "Basquin's slope, such as -3, if it is known.")
    @Nullable
    Double fixedSlope;

    @Option(names = "--r-ratio", paramLabel = "R", description = "The curve's R ratio. Default: the commonest.")
    @Nullable
    Double rRatio;

    @Option(
            names = "--level-tolerance",
            paramLabel = "SHARE",
            description = "Stresses this close are one level. Default: 0.005.")
    @Nullable
    Double levelTolerance;

    @Option(
            names = "--purpose",
            paramLabel = "NAME",
            description = "exploratory, research, design or reliability. Default: design.")
    @Nullable
    String purpose;

    @Option(names = "--precision", paramLabel = "C", description = "The most that c - z may be. Default: 1.5.")
    @Nullable
    Double precision;

    @Option(
            names = "--range",
            paramLabel = "S",
            split = ",",
            description = "The lowest and highest stress at which it must hold. Default: those that failed.")
    @Nullable
    List<Double> range;

    @Option(
            names = "--requirement",
            paramLabel = "S,N",
            split = "[,:]",
            hideParamSyntax = true,
            description = "A stress, and the design life that is required at it.")
    @Nullable
    List<Double> requirement;

    @Option(
            names = "--limit-width",
            paramLabel = "FACTOR",
            description = "A target for the fatigue limit's interval, such as 1.1.")
    @Nullable
    Double limitWidth;

    @Option(
            names = "--transition-life-width",
            paramLabel = "FACTOR",
            description = "The same for the duplex transition's life.")
    @Nullable
    Double transitionLifeWidth;

    @Option(names = "--transition-strength-width", paramLabel = "FACTOR", description = "The same for its strength.")
    @Nullable
    Double transitionStrengthWidth;

    @Option(
            names = "--runout",
            paramLabel = "N",
            description =
                    "The count at which tests are stopped; also the default of --runout-at. Default: as the run-outs show.")
    @Nullable
    Double runout;

    @Option(names = "--frequency", paramLabel = "HZ", description = "For the rig hours. Default: that of the results.")
    @Nullable
    Double frequency;

    @Option(names = "--unit", description = "The report's unit of stress. Default: the commonest.")
    @Nullable
    String unit;

    @Option(names = "--measure", description = "amplitude, range or maximum. Default: the commonest.")
    @Nullable
    String measure;

    @Option(names = "--title", paramLabel = "TEXT", description = "The report's title.")
    @Nullable
    String title;

    @Option(names = "--material", paramLabel = "TEXT", description = "What was tested.")
    @Nullable
    String material;

    @Option(
            names = "--stress-label",
            paramLabel = "TEXT",
            description = "What the stress is, such as \"strain amplitude\".")
    @Nullable
    String stressLabel;

    @Option(names = "--life-label", paramLabel = "TEXT", description = "What life is counted in, such as \"hours\".")
    @Nullable
    String lifeLabel;

    /** Nothing, if no option was given. */
    Optional<Settings> settings() {
        Map<String, Object> given = new LinkedHashMap<>();
        for (OptionSpec option : requireNonNull(spec).options()) {
            Object value = option.getValue();
            if (value != null) {
                given.put(
                        Pattern.compile("-(.)")
                                .matcher(option.longestName().substring(2))
                                .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT)),
                        value);
            }
        }
        given.replace("models", List.of("all"), "all");
        if (requirement != null) {
            if (requirement.size() != 2) {
                throw new BadInputException("--requirement", "must be a stress and a life, such as 300,1e5");
            }
            given.put("requirement", new Requirement(requirement.get(0), requirement.get(1)));
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(checked(new ObjectMapper().valueToTree(given)));
    }

    /** Its faults name the options. */
    static Settings checked(JsonNode given) {
        try {
            return SettingsReader.read(given);
        } catch (BadInputException e) {
            throw new BadInputException(e.faults().stream()
                    .map(fault -> new Fault(
                            "--"
                                    + requireNonNull(fault.field())
                                            .replaceAll("[A-Z]", "-$0")
                                            .toLowerCase(Locale.ROOT),
                            null,
                            fault.message()))
                    .toList());
        }
    }
}
