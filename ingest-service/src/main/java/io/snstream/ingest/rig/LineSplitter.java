package io.snstream.ingest.rig;

import io.snstream.ingest.input.BadInputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts blocks of bytes into lines, whatever their ends. A line that has not ended waits for the next block. */
final class LineSplitter {

    private static final int MAX_LINE_BYTES = 1 << 16;

    private final LineConsumer consumer;
    private final @Nullable Charset utf16;
    private final byte[] pending = new byte[MAX_LINE_BYTES];
    private int pendingLength;
    private int oddByte = -1;
    private boolean afterReturn;
    private long number;

    /** {@code utf16} is the file's kind of UTF-16, if it has one. */
    LineSplitter(@Nullable Charset utf16, LineConsumer consumer) {
        this.utf16 = utf16;
        this.consumer = consumer;
    }

    /** The number of the current line, from 1. */
    long number() {
        return number;
    }

    void feed(byte[] block, int length) {
        if (utf16 == null) {
            cut(block, length);
            return;
        }
        // The names that matter are Latin-1, and the numbers ASCII.
        byte[] narrow = new byte[length / 2 + 1];
        int size = 0;
        for (int i = 0; i < length; i++) {
            if (oddByte < 0) {
                oddByte = block[i] & 0xff;
            } else {
                int unit = utf16.equals(StandardCharsets.UTF_16LE)
                        ? (block[i] & 0xff) << 8 | oddByte
                        : oddByte << 8 | (block[i] & 0xff);
                narrow[size++] = (byte) (unit > 0xff ? ' ' : unit);
                oddByte = -1;
            }
        }
        cut(narrow, size);
    }

    /** What is left of a file that does not end in a line end. */
    byte[] rest() {
        return Arrays.copyOf(pending, pendingLength);
    }

    private void cut(byte[] block, int length) {
        int start = 0;
        for (int i = nextEnd(block, 0, length); i < length; i = nextEnd(block, i + 1, length)) {
            boolean secondHalf = afterReturn && block[i] == '\n' && i == start && pendingLength == 0;
            afterReturn = block[i] == '\r';
            if (!secondHalf) {
                number++;
                if (pendingLength == 0) {
                    consumer.take(block, start, i);
                } else {
                    keep(block, start, i);
                    consumer.take(pending, 0, pendingLength);
                    pendingLength = 0;
                }
            }
            start = i + 1;
        }
        keep(block, start, length);
    }

    private static int nextEnd(byte[] block, int from, int length) {
        int i = from;
        while (i < length && (block[i] > '\r' || (block[i] != '\n' && block[i] != '\r'))) {
            i++;
        }
        return i;
    }

    private void keep(byte[] block, int from, int to) {
        if (pendingLength + to - from > MAX_LINE_BYTES) {
            throw new BadInputException("line " + (number + 1), "a line may have 65,536 characters");
        }
        System.arraycopy(block, from, pending, pendingLength, to - from);
        pendingLength += to - from;
    }

    /** Gets each line, in bytes that it may not keep. */
    interface LineConsumer {
        void take(byte[] bytes, int from, int to);
    }
}
