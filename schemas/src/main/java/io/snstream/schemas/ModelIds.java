package io.snstream.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The models that settings may name. snstream-models.tsv is generated from the library's descriptors, which this module cannot see. */
public final class ModelIds {
    public static final String DEFAULT_HEADLINE = "basquin-lognormal";

    public static final List<String> DEFAULTS = List.of(
            "basquin-lognormal",
            "basquin-weibull",
            "semilog-lognormal",
            "bilinear-lognormal",
            "knee",
            "random-fatigue-limit",
            "duplex");

    private static final Map<String, ModelInfo> BY_ID = read();

    public static final List<String> ALL = List.copyOf(BY_ID.keySet());

    private ModelIds() {}

    /** Throws {@link IllegalArgumentException} for an id that is not among {@link #ALL}. */
    public static ModelInfo info(String id) {
        ModelInfo info = BY_ID.get(id);
        if (info == null) {
            throw new IllegalArgumentException("there is no model \"" + id + "\"");
        }
        return info;
    }

    /** Straight lines have one maximum, and are quick enough to be fitted before anything is published. */
    public static boolean isLine(String id) {
        return info(id).family().equals("line");
    }

    /** Whether a fit of this model can have a fatigue limit, with an interval. */
    public static boolean hasLimit(String id) {
        return info(id).hasLimit();
    }

    /** The same curve with Weibull scatter, whose design value people must see beside a lognormal one. */
    public static Optional<String> weibullTwin(String id) {
        return Optional.of(info(id).weibullTwin()).filter(twin -> !twin.isEmpty());
    }

    private static Map<String, ModelInfo> read() {
        try (InputStream table = requireNonNull(ModelIds.class.getResourceAsStream("/snstream-models.tsv"))) {
            Map<String, ModelInfo> models = new LinkedHashMap<>();
            for (String row :
                    new String(table.readAllBytes(), UTF_8).lines().skip(1).toList()) {
                String[] cells = row.split("\t", -1);
                models.put(
                        cells[0],
                        new ModelInfo(
                                cells[1],
                                cells[2],
                                cells[3],
                                cells[4].equals("linear"),
                                Boolean.parseBoolean(cells[5]),
                                cells[6],
                                cells[7]));
            }
            return models;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * What the services show of a model's descriptor.
     *
     * @param name what people call it
     * @param family such as {@code line}, {@code fatigue-limit} or {@code duplex}
     * @param linearStress whether it is a straight line on a linear axis of stress
     * @param weibullTwin empty if it has none
     */
    public record ModelInfo(
            String name,
            String formula,
            String family,
            boolean linearStress,
            boolean hasLimit,
            String weibullTwin,
            String source) {}
}
