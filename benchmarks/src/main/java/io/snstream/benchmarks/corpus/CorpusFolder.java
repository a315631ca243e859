package io.snstream.benchmarks.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the campaigns in a folder. */
public final class CorpusFolder {
    private CorpusFolder() {}

    /** The tables in it and below it that have a column of cycles, by name. */
    public static List<Path> tables(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> tables = all.filter(file -> file.toString().endsWith(".csv") && hasCycles(file))
                    .sorted()
                    .toList();
            if (tables.isEmpty()) {
                throw new IOException(folder + " holds no table with a column named cycles");
            }
            return tables;
        }
    }

    /** At most so many, spread evenly over all. */
    public static List<Path> sample(List<Path> tables, int count) {
        int size = Math.min(count, tables.size());
        return IntStream.range(0, size)
                .mapToObj(i -> tables.get(i * tables.size() / size))
                .toList();
    }

    private static boolean hasCycles(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.findFirst().orElse("").contains("cycles");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
