package io.snstream.ingest.input;

import io.snstream.schemas.event.Fault;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Input that was refused whole. Its message lists the first faults. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MAX_FAULTS_IN_MESSAGE = 10;

    private final transient List<Fault> faults;

    public BadInputException(List<Fault> faults) {
        super(summary(faults), null, false, false);
        this.faults = List.copyOf(faults);
    }

    public BadInputException(@Nullable String place, String message) {
        this(List.of(new Fault(place, null, message)));
    }

    public List<Fault> faults() {
        return faults;
    }

    private static String summary(List<Fault> faults) {
        String first = faults.stream()
                .limit(MAX_FAULTS_IN_MESSAGE)
                .map(Fault::sentence)
                .collect(Collectors.joining("\n"));
        return faults.size() > MAX_FAULTS_IN_MESSAGE ? first + "\nand more" : first;
    }
}
