package io.snstream.standalone.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.snstream.ingest.input.BadInputException;
import io.snstream.ingest.reading.Options;
import io.snstream.ingest.reading.Reading;
import io.snstream.ingest.rig.RigLog;
import io.snstream.ingest.rig.RigResult;
import io.snstream.schemas.event.LogRecord;
import io.snstream.schemas.event.Result;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One growing file. It is open only while it is read, so that the rig's software can always have it. */
final class FollowedLog {

    private static final int BLOCK_BYTES = 1 << 17;
    private static final int TAIL_BYTES = 256;

    private final Path file;
    private final FolderSettings settings;
    private final Options options;
    private @Nullable RigLog log;
    private long position;
    private long sizeSeen = -1;
    private @Nullable FileTime timeSeen;

    /** The last bytes that were read. If the file has others there now, it has been replaced. */
    private byte[] tail = new byte[0];

    private Optional<Reading> reading = Optional.empty();
    private @Nullable BadInputException fault;

    FollowedLog(Path file, String specimen, FolderSettings settings) {
        this.file = file;
        this.settings = settings;
        options = settings.options(specimen);
    }

    /** What the file shows now; empty while it has too few cycles. Throws if it is no log that can be read. */
    Optional<Reading> scan() throws IOException {
        // A share may report an old size for a file that is held open, until someone opens it.
        try (FileChannel channel = FileChannel.open(file)) {
            long size = channel.size();
            FileTime time = Files.getLastModifiedTime(file);
            if (size != sizeSeen || !time.equals(timeSeen)) {
                try {
                    readNewBytes(channel);
                    fault = null;
                } catch (BadInputException e) {
                    fault = e;
                    log = null;
                }
                sizeSeen = size;
                timeSeen = time;
            }
        }
        if (fault != null) {
            throw fault;
        }
        return reading;
    }

    private void readNewBytes(FileChannel channel) throws IOException {
        if (log == null || !Arrays.equals(tail, read(channel, position - tail.length, tail.length))) {
            position = 0;
            tail = new byte[0];
            log = RigLog.recognised(read(channel, 0, RigLog.HEAD_BYTES), options)
                    .orElseThrow(() -> new BadInputException(null, "is not a rig's log so far, and is passed over"));
        }
        for (int length = BLOCK_BYTES; length > 0; position += length) {
            byte[] block = read(channel, position, BLOCK_BYTES);
            // What follows the last line end may be half written, or zeros that are still to be filled.
            length = block.length;
            while (length > 0 && block[length - 1] != '\n' && block[length - 1] != '\r') {
                length--;
            }
            length = length == 0 && block.length == BLOCK_BYTES && (block[0] | block[1]) != 0 ? BLOCK_BYTES : length;
            log.feed(block, length);
            tail = length == 0 ? tail : Arrays.copyOfRange(block, Math.max(0, length - TAIL_BYTES), length);
        }
        reading = new RigResult(log, options).soFar(settings.campaign());
    }

    /** A final result has an id, by which the server knows it after a restart, even once a person has corrected it. */
    LogRecord record(Reading shown) {
        Result result = requireNonNull(shown.records().get(0).result());
        String what = List.of(
                        result.specimen(),
                        requireNonNull(log).fingerprint(),
                        result.outcome(),
                        result.cycles(),
                        settings.changed())
                .toString();
        return LogRecord.of(
                settings.campaign(),
                result.finished() ? "watch:" + UUID.nameUUIDFromBytes(what.getBytes(UTF_8)) : null,
                result);
    }

    private static byte[] read(FileChannel channel, long from, int maxBytes) throws IOException {
        return Channels.newInputStream(channel.position(from)).readNBytes(maxBytes);
    }
}
