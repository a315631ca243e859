package io.snstream.ingest.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.ingest.input.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** A file's bytes as text: UTF-8 where they are valid as that, UTF-16 where a mark or the zeros show it, else Windows-1252. */
public record Text(String content, Charset charset) {

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SNIFFED = 400;

    /** Throws where the bytes are no text. */
    public static Text of(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] & 0xff) == 0xd0 && (bytes[1] & 0xff) == 0xcf) {
            throw new BadInputException(
                    null, "this is an old Excel file, or one with a password; save it as xlsx without one, or as CSV");
        }
        Charset wide = wide(bytes).orElse(null);
        Text text = wide == null ? narrow(bytes, 0, bytes.length) : new Text(new String(bytes, wide), wide);
        if (text.content.indexOf('\0') >= 0 || text.content.startsWith("%PDF")) {
            throw new BadInputException(
                    null, "this is no text in UTF-8, UTF-16 or Windows-1252; save the table as CSV or xlsx");
        }
        // Old programs end a file with Ctrl-Z.
        return new Text(text.content.replaceFirst("^(\uFEFF|ï»¿)", "").replace("\u001a", ""), text.charset);
    }

    /** Some bytes that are not UTF-16. */
    public static Text narrow(byte[] bytes, int from, int to) {
        try {
            return new Text(
                    UTF_8.newDecoder()
                            .decode(ByteBuffer.wrap(bytes, from, to - from))
                            .toString(),
                    UTF_8);
        } catch (CharacterCodingException e) {
            return new Text(new String(bytes, from, to - from, WINDOWS), WINDOWS);
        }
    }

    /** The kind of UTF-16 that a file begins in, if any. */
    public static Optional<Charset> wide(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED) & ~1;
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

    /** Lower-case words without accents or punctuation, with single spaces between them. */
    public static String words(String text) {
        return Normalizer.normalize(
                        text.replace("Δ", " delta ").replace("∆", " delta ").replace("σ", " sigma "),
                        Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }
}
