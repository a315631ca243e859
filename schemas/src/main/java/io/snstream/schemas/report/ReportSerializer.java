package io.snstream.schemas.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import io.snstream.schemas.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Writes reports as {@link Json#write} does. Most of a snapshot is slow results that are the very objects of the campaign's
 * last one, so their JSON is kept and copied. Thread-safe.
 */
public final class ReportSerializer {
    /** The large immutable fields. */
    private static final Map<Class<?>, Set<String>> REUSED = Map.of(
            Report.class, Set.of("levels", "classical", "convergence"),
            SpecimenEntry.class, Set.of("history"),
            ModelFit.class, Set.of("curve", "quantileCurves"),
            DiagnosticsEntry.Checks.class, Set.of("residuals", "probabilityPlots"));

    /** A character is kept as text, as UTF-8, and as its share of the object that it was written from. */
    private static final int BYTES_PER_CHARACTER = 3;

    private final ObjectWriter writer = Json.mapperCopy()
            .registerModule(new SimpleModule().setSerializerModifier(new ReuseModifier()))
            .writer();

    private final Map<String, Fields> kept = new HashMap<>();
    private final Random random = new Random(1);
    private long freeBytes;

    /** Keeps campaigns' fields in about so much memory. */
    public ReportSerializer(long cacheBytes) {
        freeBytes = cacheBytes;
    }

    public byte[] write(Report report) {
        Fields fields = new Fields(remove(report.campaign()).written);
        try {
            return writer.withAttribute(Fields.class, fields).writeValueAsBytes(report);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        } finally {
            fields.earlier = Map.of();
            keep(report.campaign(), fields);
        }
    }

    private synchronized Fields remove(String campaign) {
        Fields removed = kept.remove(campaign);
        if (removed == null) {
            return new Fields(Map.of());
        }
        freeBytes += removed.bytes;
        return removed;
    }

    private synchronized void keep(String campaign, Fields fields) {
        remove(campaign);
        kept.put(campaign, fields);
        freeBytes -= fields.bytes;
        // At random: campaigns take turns, so the one that was written longest ago is the next to be needed.
        while (freeBytes < 0) {
            remove(List.copyOf(kept.keySet()).get(random.nextInt(kept.size())));
        }
    }

    /** The JSON of one report's reused fields, by the identity of their values. */
    private static final class Fields {
        final IdentityHashMap<Object, SerializedString> written = new IdentityHashMap<>();
        Map<Object, SerializedString> earlier;
        long bytes;

        Fields(Map<Object, SerializedString> earlier) {
            this.earlier = earlier;
        }

        SerializedString json(Object value) {
            SerializedString known = earlier.get(value);
            SerializedString json = known == null ? new SerializedString(new String(Json.write(value), UTF_8)) : known;
            written.put(value, json);
            bytes += (long) BYTES_PER_CHARACTER * json.charLength();
            return json;
        }
    }

    private static final class ReuseModifier extends BeanSerializerModifier {
        private static final long serialVersionUID = 1;

        @Override
        public List<BeanPropertyWriter> changeProperties(
                SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
            Set<String> reused = REUSED.getOrDefault(bean.getBeanClass(), Set.of());
            properties.stream()
                    .filter(property -> reused.contains(property.getName()))
                    .forEach(property -> property.assignSerializer(new ReusingSerializer()));
            return properties;
        }
    }

    private static final class ReusingSerializer extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeRawValue(((Fields) provider.getAttribute(Fields.class)).json(value));
        }
    }
}
