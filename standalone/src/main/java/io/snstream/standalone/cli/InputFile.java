package io.snstream.standalone.cli;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.table.PlainTable;
import io.snstream.ingest.table.Table;
import io.snstream.schemas.Words;
import io.snstream.schemas.event.Fault;
import io.snstream.schemas.event.FileReading;
import io.snstream.schemas.event.LogRecord;
import io.snstream.standalone.text.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** A file named on the command line. */
record InputFile(Path path) {
    /** The same as the server's limit on a request. */
    private static final int LARGEST = 10 << 20;

    private static final int LONGEST_CAMPAIGN = 100;

    byte[] bytes() {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw new BadInputException(path.toString(), "a table may have 10 MiB");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInputException(path.toString(), "there is no such file");
        } catch (AccessDeniedException e) {
            throw new BadInputException(path.toString(), "you have no permission to read it");
        } catch (IOException e) {
            throw new BadInputException(path.toString(), "it cannot be read: " + e.getMessage());
        }
    }

    Table table(String campaign) {
        byte[] bytes = bytes();
        try {
            return PlainTable.read(bytes, campaign);
        } catch (BadInputException e) {
            throw refused(e.faults());
        }
    }

    /** The same faults, each with this file's name. */
    BadInputException refused(List<Fault> faults) {
        return new BadInputException(faults.stream()
                .map(fault -> new Fault(
                        path + (fault.place() == null ? "" : ", " + fault.place()), fault.field(), fault.message()))
                .toList());
    }

    /** The file's name without its ending, in the characters that a campaign's may have. */
    String campaign() {
        String name = String.valueOf(path.getFileName())
                .replaceFirst("(?<=.)\\.[^.]*$", "")
                .replaceAll("[^A-Za-z0-9._-]+", "-");
        String campaign = name.substring(0, Math.min(name.length(), LONGEST_CAMPAIGN));
        return LogRecord.isCampaign(campaign) ? campaign : "campaign";
    }

    void noteIgnoredColumns(FileReading reading, PrintWriter err) {
        if (!reading.ignoredColumns().isEmpty()) {
            err.println(Terminal.safe(path + ": columns that were not read: " + Words.names(reading.ignoredColumns())));
        }
    }
}
