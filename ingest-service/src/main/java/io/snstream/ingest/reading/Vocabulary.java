package io.snstream.ingest.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Looks words up in vocabulary.txt, which describes its own format. Every method takes {@link Text#words}. */
public final class Vocabulary {

    /** Chinese and Japanese put no spaces between words. */
    private static final String UNSPACED = "[\\u3040-\\u30ff\\u4e00-\\u9fff]";

    private static final String GAP = "(?: |(?<=" + UNSPACED + ")|(?=" + UNSPACED + "))";
    private static final Map<String, String> LINES = load();

    /** Each is compiled when it is first needed, since a plain table needs few. */
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private Vocabulary() {}

    /** Whether the words are one entry of the key, and nothing more. */
    public static boolean is(String key, String words) {
        return pattern("is " + key, () -> entries(key)).matcher(words).matches();
    }

    /** Whether an entry of the key is among the words. */
    public static boolean mentions(String key, String words) {
        return anywhere(key).matcher(words).find();
    }

    /** The words, less each entry of the key. */
    public static String without(String key, String words) {
        return Text.oneLine(anywhere(key).matcher(words).replaceAll(" "));
    }

    /** Whether the words are an entry of the key, with nothing around it but other entries and those of KEY.with. */
    public static boolean heads(String key, String words) {
        return mentions(key, words)
                && pattern(
                                "heads " + key,
                                () -> "(?:(?:" + entries(key + ".with") + "|" + entries(key) + ")(?:" + GAP + "|$))+")
                        .matcher(words)
                        .matches();
    }

    /** As {@link #heads}, by the fixed lines alone. */
    public static boolean headsByFixedWords(String key, String words) {
        return pattern("fixed " + key, () -> {
                    String others = expanded(LINES.getOrDefault(key + ".with", ""));
                    return "((" + others + ") ){0,5}(" + LINES.get(key) + ")( (" + others + ")){0,5}";
                })
                .matcher(words)
                .matches();
    }

    private static Pattern anywhere(String key) {
        return pattern(
                "in " + key,
                () -> "(?:^|(?<= )|(?<=" + UNSPACED + ")|(?=" + UNSPACED + "))(?:" + entries(key) + ")(?:$|(?= )|(?<="
                        + UNSPACED + ")|(?=" + UNSPACED + "))");
    }

    private static Pattern pattern(String name, Supplier<String> expression) {
        return PATTERNS.computeIfAbsent(name, same -> Pattern.compile(Text.withoutAccents(expression.get())));
    }

    private static String entries(String key) {
        return expanded(LINES.getOrDefault(key, "(?!)") + "|" + LINES.getOrDefault(key + "+", "(?!)"));
    }

    private static String expanded(String line) {
        int open = line.indexOf('@');
        if (open < 0) {
            return line;
        }
        int close = line.indexOf('@', open + 1);
        String key = line.substring(open + 1, close);
        return line.substring(0, open) + "(?:" + expanded(requireNonNull(LINES.get(key), key)) + ")"
                + expanded(line.substring(close + 1));
    }

    private static Map<String, String> load() {
        Map<String, String> lines = new HashMap<>();
        try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                int colon = line.indexOf(": ");
                if (colon > 0 && !line.startsWith("#")) {
                    lines.merge(line.substring(0, colon), line.substring(colon + 2), (a, b) -> a + "|" + b);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }
}
