package io.snstream.ingest.file;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Reading;
import io.snstream.ingest.reading.Text;
import io.snstream.ingest.rig.RigLog;
import io.snstream.ingest.rig.RigResult;
import io.snstream.ingest.table.JsonSheet;
import io.snstream.ingest.table.ResultTable;
import io.snstream.ingest.table.Sheet;
import io.snstream.ingest.table.TextSheet;
import io.snstream.ingest.table.Workbook;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.regex.Pattern;

/** Any file of results: a table in text, a workbook or JSON, or a rig's log. Its content tells which, and never its name. */
public final class LabFile {

    /** Of a table, which is read whole. A rig's log may have any size. */
    public static final int LARGEST_TABLE = 10 << 20;

    private static final Pattern JSON = Pattern.compile("\\s*(\\{|\\[\\s*[{\\]])");
    private static final int BLOCK = 1 << 16;

    private LabFile() {}

    /** Reads every result or throws {@link BadInputException}. They go to {@code campaign}, or to several named after it. */
    public static Reading read(InputStream file, String campaign, Options options) throws IOException {
        byte[] head = file.readNBytes(RigLog.HEAD);
        Optional<RigLog> log = RigLog.recognised(head, options);
        if (log.isPresent()) {
            log.get().feed(head, head.length);
            byte[] block = new byte[BLOCK];
            for (int length = file.read(block); length >= 0; length = file.read(block)) {
                log.get().feed(block, length);
            }
            log.get().end();
            return new RigResult(log.get(), options).ofWholeFile(campaign);
        }
        byte[] rest = file.readNBytes(LARGEST_TABLE + 1 - head.length);
        if (head.length + rest.length > LARGEST_TABLE) {
            throw new BadInputException(null, "this is no rig's log that snstream knows, and a table may have 10 MiB");
        }
        byte[] bytes = ByteBuffer.allocate(head.length + rest.length)
                .put(head)
                .put(rest)
                .array();
        return ResultTable.read(sheet(bytes, options), campaign, options);
    }

    /** The same, from memory. */
    public static Reading read(byte[] file, String campaign, Options options) {
        try {
            return read(new ByteArrayInputStream(file), campaign, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Sheet sheet(byte[] bytes, Options options) {
        if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
            return Workbook.sheet(bytes, options);
        }
        Text text = Text.of(bytes);
        return JSON.matcher(text.content()).lookingAt() ? JsonSheet.of(text) : TextSheet.of(text);
    }
}
