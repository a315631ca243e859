package io.snstream.ingest.reading;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of a text that is not Unicode. A table has too few letters for statistics alone, so the page
 * under which it shows the most words of the {@link Vocabulary} comes first.
 */
final class CodePages {

    /** A tie goes to the earlier. */
    private static final List<String> CANDIDATES =
            List.of("windows-1252", "GB18030", "windows-31j", "Big5", "windows-1251", "windows-1250", "x-windows-949");

    private static final List<String> KEYS =
            List.of("stress", "load", "strain", "cycles", "specimen", "outcome", "says.failure", "says.runout");
    private static final int SAMPLED_BYTES = 1 << 13;
    private static final Pattern CELL_END = Pattern.compile("[,;|\\t\\r\\n(\\[（]+");

    private CodePages() {}

    static Charset guess(byte[] bytes) {
        byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLED_BYTES));
        Charset best = DecodedText.WESTERN;
        long bestScore = 0;
        for (String name : CANDIDATES) {
            Charset charset = Charset.forName(name);
            long score = knownWords(new String(sample, charset));
            if (score > bestScore
                    && DecodedText.strictly(bytes, 0, bytes.length, charset).isPresent()) {
                best = charset;
                bestScore = score;
            }
        }
        return bestScore == 0 && hasRunsOfHighBytes(sample) ? detected(sample, bytes) : best;
    }

    private static long knownWords(String text) {
        return CELL_END.splitAsStream(text)
                .filter(cell -> !Text.isAscii(cell))
                .distinct()
                .map(Text::words)
                .filter(words -> KEYS.stream().anyMatch(key -> Vocabulary.heads(key, words)))
                .count();
    }

    /** Western text has an accented letter here and there. Other scripts have few other letters. */
    private static boolean hasRunsOfHighBytes(byte[] sample) {
        for (int i = 2; i < sample.length; i++) {
            if ((sample[i] & sample[i - 1] & sample[i - 2]) < 0) {
                return true;
            }
        }
        return false;
    }

    private static Charset detected(byte[] sample, byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null || !name.matches("(?i)GB18030|SHIFT_JIS|BIG5|EUC-KR|EUC-JP|WINDOWS-1251")) {
            return DecodedText.WESTERN;
        }
        Charset charset = Charset.forName(name.equalsIgnoreCase("SHIFT_JIS") ? "windows-31j" : name);
        return DecodedText.strictly(bytes, 0, bytes.length, charset).isPresent() ? charset : DecodedText.WESTERN;
    }
}
