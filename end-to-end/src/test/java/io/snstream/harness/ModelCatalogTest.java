package io.snstream.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.snstream.schemas.Json;
import io.snstream.schemas.ModelIds;
import io.snstream.schemas.event.Settings;
import io.snstream.statistics.Models;
import io.snstream.statistics.analysis.AnalysisOptions;
import io.snstream.statistics.model.Assumptions;
import io.snstream.statistics.model.Model;
import io.snstream.statistics.model.ModelDescriptor;
import io.snstream.statistics.model.ModelFamily;
import io.snstream.statistics.model.Tolerance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The files that are generated from the models' descriptors. With -Dsnstream.generate, these tests write them anew. */
class ModelCatalogTest {
    /** The lines by name, and then the curves as they are registered. Reports list their models in this order. */
    private static final List<ModelDescriptor> MODELS = Models.all(Assumptions.NONE).stream()
            .map(Model::descriptor)
            .sorted(Comparator.comparing(model -> model.family() == ModelFamily.LINE ? model.id() : "~"))
            .toList();

    @Test
    void theServicesTableListsEveryModel() throws IOException {
        assertGenerated(
                "schemas/src/main/resources/snstream-models.tsv",
                "(?s)(?<=source\n).*",
                model -> String.join(
                        "\t",
                        model.id(),
                        model.name(),
                        model.formula(),
                        Json.name(model.family()),
                        Json.name(model.scale()),
                        "" + model.hasLimit(),
                        model.weibullTwin().orElse(""),
                        model.source()),
                "\n");
    }

    @Test
    void theSchemaAllowsEveryModel() throws IOException {
        assertGenerated(
                "schemas/json/settings.schema.json",
                "(?<=\"model\": \\{\n      \"enum\": \\[\n)[^\\]]*\n",
                model -> "        \"" + model.id() + "\"",
                ",\n");
    }

    @Test
    void theManualListsEveryModel() throws IOException {
        assertGenerated(
                "docs/models.md",
                "(?<=\\|---\\|\n)(\\|.*\n)*",
                model -> "| "
                        + String.join(
                                " | ",
                                "`" + model.id() + "`",
                                model.name(),
                                model.formula(),
                                Json.name(model.family()).replace('-', ' '),
                                model.needs(),
                                Json.name(model.cost()),
                                model.source())
                        + " |",
                "\n");
    }

    @Test
    void theLibraryHasTheDefaultsOfTheSettings() {
        assertThat(AnalysisOptions.DEFAULTS.models()).isEqualTo(ModelIds.DEFAULTS);
        assertThat(AnalysisOptions.DEFAULTS.headline()).isEqualTo(Settings.DEFAULTS.headline());
        assertThat(AnalysisOptions.DEFAULTS.tolerance())
                .isEqualTo(Tolerance.of(Settings.DEFAULTS.survival(), Settings.DEFAULTS.confidence()));
    }

    private static void assertGenerated(
            String file, String part, Function<ModelDescriptor, String> row, String separator) throws IOException {
        Path path = Child.ROOT.resolve(file);
        String text = Files.readString(path);
        Matcher found = Pattern.compile(part).matcher(text);
        assertThat(found.find()).as("the generated part of %s", file).isTrue();
        String wanted = text.substring(0, found.start())
                + MODELS.stream().map(row).collect(Collectors.joining(separator, "", "\n"))
                + text.substring(found.end());
        if (Boolean.getBoolean("snstream.generate")) {
            Files.writeString(path, wanted);
        }
        assertThat(Files.readString(path))
                .as("%s; write it anew with -Dsnstream.generate", file)
                .isEqualTo(wanted);
    }
}
