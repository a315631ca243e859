package io.snstream.fit.analysis;

import io.snstream.fit.selection.Selection;
import io.snstream.schemas.event.Result;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A campaign's fitted specimens. One that differs little from the last is made from it, with its sums updated. */
record FittedSpecimens(Map<String, Specimen> byName, Specimens specimens) {
    static final FittedSpecimens NONE = new FittedSpecimens(Map.of(), Specimens.of());

    /** Each change copies the columns, so beyond a few it is quicker to sort anew. */
    private static final int FEW_CHANGES = 8;

    /** These, if {@code results} say the same to the models. */
    FittedSpecimens changedTo(List<Result> results) {
        Map<String, Specimen> next = new HashMap<>();
        results.forEach(result -> next.put(result.specimen(), Selection.specimen(result)));
        List<Specimen> gone = missingFrom(next, byName);
        List<Specimen> come = missingFrom(byName, next);
        if (gone.isEmpty() && come.isEmpty()) {
            return this;
        }
        if (gone.size() + come.size() > FEW_CHANGES) {
            return new FittedSpecimens(next, Specimens.of(next.values()));
        }
        Specimens changed = specimens;
        for (Specimen specimen : gone) {
            changed = changed.without(specimen);
        }
        for (Specimen specimen : come) {
            changed = changed.with(specimen);
        }
        return new FittedSpecimens(next, changed);
    }

    private static List<Specimen> missingFrom(Map<String, Specimen> searched, Map<String, Specimen> wanted) {
        return wanted.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(searched.get(entry.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }
}
