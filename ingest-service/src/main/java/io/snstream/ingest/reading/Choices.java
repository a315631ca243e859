package io.snstream.ingest.reading;

import io.snstream.ingest.input.BadInputException;
import io.snstream.schemas.event.Choice;
import io.snstream.schemas.event.Fault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds the choices of a refusal or warning. Its text is made from them, so the terminal and the menu always agree. */
public final class Choices {

    private Choices() {}

    /** Each option is a query parameter and its value, as in {@code column=runout=3}. */
    public static Choice of(String when, String... options) {
        return of(when, List.of(options));
    }

    public static Choice of(String when, List<String> options) {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        for (String option : options) {
            String[] parts = option.split("=", 2);
            parameters.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1]);
        }
        return new Choice(when, parameters);
    }

    public static BadInputException refusal(String cause, Choice... choices) {
        return refusal(cause, List.of(choices));
    }

    public static BadInputException refusal(String cause, List<Choice> choices) {
        return new BadInputException(List.of(fault(null, null, cause, choices)));
    }

    public static Fault fault(@Nullable String place, @Nullable String field, String cause, List<Choice> choices) {
        return new Fault(place, field, sentence(cause, choices), choices);
    }

    /** "...; pass --column runout=3 if 1 is a run-out, or --column failed=3 if 1 is a failure". */
    static String sentence(String cause, List<Choice> choices) {
        return choices.isEmpty()
                ? cause
                : choices.stream()
                        .map(choice -> flags(choice) + " if " + choice.when())
                        .collect(Collectors.joining(", or ", cause + "; pass ", ""));
    }

    private static String flags(Choice choice) {
        List<String> flags = new ArrayList<>();
        choice.options().forEach((name, values) -> {
            String flag = "--" + name.replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
            values.forEach(value -> flags.add(name.equals("together") ? flag : flag + " " + forShell(value)));
        });
        return String.join(" ", flags);
    }

    private static String forShell(String value) {
        return value.matches("[\\p{L}\\p{N}_=.,:/+-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    }
}
