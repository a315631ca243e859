package io.snstream.ingest.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.snstream.ingest.input.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The XML parts of a zipped workbook, unpacked within the limits on size and nesting. */
final class ZipParts {

    private static final int MAX_UNPACKED_BYTES = 32 << 20;
    private static final int MAX_PARTS = 2000;
    private static final int MAX_DEPTH = 100;

    private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The sizes that a zip file states may be false, so the parts are counted as they unpack. */
    ZipParts(byte[] file) throws IOException, XMLStreamException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            int left = entries.size() > MAX_PARTS ? -1 : MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(left + 1);
                    left -= bytes.length;
                    if (left < 0) {
                        throw new BadInputException(
                                null, "a workbook may have 32 MiB unpacked; save the sheet of results by itself");
                    }
                    if (entry.getName().matches("(?i).*\\.(xml|rels)") && bytes.length > 0) {
                        parts.put(entry.getName(), bytes);
                    }
                }
            }
        }
        for (String name : parts.keySet()) {
            checkDepth(name);
        }
    }

    boolean has(String name) {
        return parts.containsKey(name);
    }

    List<String> names() {
        return List.copyOf(parts.keySet());
    }

    /** It reads no document type and no other file. */
    XMLStreamReader xml(String name) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(new ByteArrayInputStream(parts.getOrDefault(name, new byte[0])));
    }

    /** Calls {@code visit} at the start of each element with this local name. */
    void forEach(String name, String element, Consumer<XMLStreamReader> visit) throws XMLStreamException {
        XMLStreamReader xml = xml(name);
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals(element)) {
                visit.accept(xml);
            }
        }
    }

    byte[] zipped(UnaryOperator<byte[]> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(change.apply(part.getValue()));
            }
        }
        return bytes.toByteArray();
    }

    private void checkDepth(String name) throws XMLStreamException {
        XMLStreamReader xml = xml(name);
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > MAX_DEPTH) {
                throw new BadInputException(null, "a workbook's XML may be nested " + MAX_DEPTH + " deep");
            }
        }
    }
}
