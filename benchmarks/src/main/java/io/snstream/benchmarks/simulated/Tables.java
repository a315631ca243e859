package io.snstream.benchmarks.simulated;

import io.snstream.fit.campaign.Campaign;
import io.snstream.fit.selection.Selection;
import io.snstream.ingest.file.LabFile;
import io.snstream.ingest.reading.Options;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads plain tables as the product does. */
public final class Tables {
    private Tables() {}

    /** The fatigue tests. */
    public static List<Specimen> list(Path file) throws IOException {
        return selection(file).fitted().stream().map(Selection::specimen).toList();
    }

    /** With the static tests as their strengths. */
    public static Specimens specimens(Path file) throws IOException {
        return Specimens.of(list(file)).withStrengths(selection(file).strengths());
    }

    private static Selection selection(Path file) throws IOException {
        return Selection.of(Campaign.fold(
                "table",
                LabFile.read(Files.readAllBytes(file), "table", Options.NONE).records()));
    }
}
