package io.snstream.ingest.rig;

import io.snstream.ingest.input.BadInputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts blocks of bytes into lines, whatever their ends. A line that has not ended waits for the next block. */
final class Lines {

    private static final int LONGEST = 1 << 16;

    private final Taker taker;
    private final @Nullable Charset wide;
    private final byte[] pending = new byte[LONGEST];
    private int pendingLength;
    private int oddByte = -1;
    private boolean afterReturn;
    private long number;

    /** {@code wide} is the file's kind of UTF-16, if it has one. */
    Lines(@Nullable Charset wide, Taker taker) {
        this.wide = wide;
        this.taker = taker;
    }

    /** Of the line that is being taken. */
    long number() {
        return number;
    }

    void feed(byte[] block, int length) {
        if (wide == null) {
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
                int unit = wide.equals(StandardCharsets.UTF_16LE)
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
                    taker.take(block, start, i);
                } else {
                    keep(block, start, i);
                    taker.take(pending, 0, pendingLength);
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
        if (pendingLength + to - from > LONGEST) {
            throw new BadInputException("line " + (number + 1), "a line may have 65,536 characters");
        }
        System.arraycopy(block, from, pending, pendingLength, to - from);
        pendingLength += to - from;
    }

    /** Gets each line, in bytes that it may not keep. */
    interface Taker {
        void take(byte[] bytes, int from, int to);
    }
}
