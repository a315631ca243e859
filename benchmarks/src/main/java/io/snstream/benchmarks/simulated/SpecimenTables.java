package io.snstream.benchmarks.simulated;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.snstream.fit.campaign.Campaign;
import io.snstream.fit.campaign.CampaignState;
import io.snstream.fit.selection.Selection;
import io.snstream.ingest.file.LabFile;
import io.snstream.ingest.input.SettingsReader;
import io.snstream.ingest.reading.Options;
import io.snstream.schemas.Json;
import io.snstream.schemas.event.LogRecord;
import io.snstream.statistics.specimen.Specimen;
import io.snstream.statistics.specimen.Specimens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads plain tables as the product does. */
public final class SpecimenTables {
    private static final String CAMPAIGN = "table";

    private SpecimenTables() {}

    /** The fatigue tests. */
    public static List<Specimen> list(Path file) throws IOException {
        return selection(file).fitted().stream().map(Selection::specimen).toList();
    }

    /** With the static tests as their strengths. */
    public static Specimens specimens(Path file) throws IOException {
        return Specimens.of(list(file)).withStrengths(selection(file).strengths());
    }

    /** Its results, as a log of one campaign. */
    private static List<LogRecord> records(Path file) throws IOException {
        return LabFile.read(Files.readAllBytes(file), CAMPAIGN, Options.NONE).records();
    }

    /** The campaign with these settings. */
    public static CampaignState campaign(Path file, ObjectNode settings) throws IOException {
        List<LogRecord> log = new ArrayList<>(records(file));
        log.add(LogRecord.of(CAMPAIGN, SettingsReader.read(settings)));
        return Campaign.fold(CAMPAIGN, log);
    }

    private static Selection selection(Path file) throws IOException {
        return Selection.of(campaign(file, Json.object()));
    }
}
