package io.snstream.ingest.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.ingest.input.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file's bytes as text: UTF-8 where they are valid as that, UTF-16 where a mark or the zeros show it, else a code page. */
public record DecodedText(String content, Charset charset) {

    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SNIFFED_BYTES = 400;

    /** Throws where the bytes are no text. {@code given} overrules what they look like. */
    public static DecodedText of(byte[] bytes, @Nullable Charset given) {
        Charset charset = given != null
                ? given
                : utf16(bytes)
                        .orElseGet(() ->
                                strictly(bytes, 0, bytes.length, UTF_8).isPresent() ? UTF_8 : CodePages.guess(bytes));
        String content = new String(bytes, charset);
        if (isBinary(content)) {
            throw new BadInputException(
                    null, "this is no text and no workbook that snstream knows; save the table as CSV or xlsx");
        }
        // Old programs end a file with Ctrl-Z, and pad fields of fixed width with NUL.
        return new DecodedText(
                content.replaceFirst("^(\uFEFF|ï»¿)", "").replace("\u001a", "").replace("\0", ""), charset);
    }

    /** One line of a log, in UTF-8 or else Windows-1252. */
    public static String line(byte[] bytes, int from, int to) {
        return strictly(bytes, from, to, UTF_8).orElseGet(() -> new String(bytes, from, to - from, WESTERN));
    }

    /** The kind of UTF-16 that a file begins in, if any. */
    public static Optional<Charset> utf16(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES) & ~1;
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int mark = length == 0 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        if (mark == 0xfffe || zeros[1] - zeros[0] > length / 4) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return Optional.of(StandardCharsets.UTF_16BE).filter(big -> mark == 0xfeff || zeros[0] - zeros[1] > length / 4);
    }

    /** Empty if the bytes are not valid in that character set. */
    static Optional<String> strictly(byte[] bytes, int from, int to, Charset charset) {
        try {
            return Optional.of(charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** A NUL between two digits may be a hole in the file, and would join two numbers. */
    private static boolean isBinary(String content) {
        if (content.startsWith("%PDF")) {
            return true;
        }
        return content.indexOf('\0') >= 0
                && (content.chars().anyMatch(code -> code > 0 && code < '\t') || content.matches("(?s).*\\d\0++\\d.*"));
    }
}
