package io.snstream.harness;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A search for a class's name finds one file. A nested class is named with the class around it. */
class ClassNamesTest {
    @Test
    void noTwoClassesShareANameUnlessBothArePublicApi() throws IOException {
        Map<Path, List<Path>> byName = sources().stream().collect(groupingBy(Path::getFileName));
        byName.remove(Path.of("package-info.java"));

        assertThat(byName)
                .containsKeys(Path.of("Models.java"), Path.of("Benchmarks.java"), Path.of("ClassNamesTest.java"));
        assertThat(byName.values())
                .filteredOn(files -> files.size() > 1 && !files.stream().allMatch(ClassNamesTest::isPublicApi))
                .isEmpty();
    }

    /** The library's API, and the records of the messages that rigs send. */
    private static boolean isPublicApi(Path source) {
        String name =
                source.toString().replaceAll(".*/src/main/java/|\\.java$", "").replace('/', '.');
        return Surface.LIBRARY.matcher(name).matches() || name.startsWith("io.snstream.schemas.event.");
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(Child.ROOT)) {
            for (Path folder : modules.map(module -> module.resolve("src"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
                }
            }
        }
        return sources;
    }
}
