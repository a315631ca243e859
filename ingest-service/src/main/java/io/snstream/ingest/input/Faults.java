package io.snstream.ingest.input;

import io.snstream.schemas.event.Fault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the faults of one input, so that its sender learns of them all at once. */
public final class Faults {
    /** Reading stops here: a file with this many has one cause, and the answer must stay small. */
    private static final int MAX_FAULTS = 100;

    private final List<Fault> faults = new ArrayList<>();

    public void add(@Nullable String place, @Nullable String field, String message) {
        add(new Fault(place, field, message));
    }

    public void add(Fault fault) {
        faults.add(fault);
        if (faults.size() == MAX_FAULTS) {
            faults.add(new Fault(null, null, "reading stopped after " + MAX_FAULTS + " faults"));
            throwIfAny();
        }
    }

    public int count() {
        return faults.size();
    }

    public void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }
}
