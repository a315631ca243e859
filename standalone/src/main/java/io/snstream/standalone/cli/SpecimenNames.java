package io.snstream.standalone.cli;

import io.snstream.ingest.input.BadInputException;
import io.snstream.schemas.event.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Refuses two files that use one specimen name in one campaign: the second would pass for a correction of the first. */
final class SpecimenNames {
    private final Map<List<String>, InputFile> files = new HashMap<>();

    void claim(String campaign, Result result, InputFile file) {
        InputFile earlier = files.putIfAbsent(List.of(campaign, result.specimen()), file);
        if (earlier != null) {
            throw new BadInputException(
                    file.path().toString(),
                    "specimen \"" + result.specimen() + "\" of campaign " + campaign + " is also in " + earlier.path()
                            + "; give each specimen of a campaign its own name, or send the files one by one with a --specimen prefix");
        }
    }
}
