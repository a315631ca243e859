package io.snstream.ingest.sheet;

import io.snstream.ingest.input.BadInputException;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/**
 * The sheets of an xlsx, xls or ods file. A formula gives the value that was saved with it. Each format has a class of
 * its own, so its library is loaded only when such a file is read.
 */
public interface Workbook {

    List<String> names();

    /** Sheets are asked for in rising order, each at most once. */
    Sheet sheet(int index) throws IOException, XMLStreamException;

    /** Whether the bytes begin as a zip file or one of Office's compound files does. */
    static boolean begins(byte[] file) {
        return file.length > 3
                && ((file[0] == 'P' && file[1] == 'K' && file[2] == 3)
                        || (file[0] == (byte) 0xd0 && file[1] == (byte) 0xcf && file[2] == 0x11));
    }

    static Workbook open(byte[] file) throws IOException, XMLStreamException {
        if (file[0] != 'P') {
            return XlsWorkbook.of(file);
        }
        ZipParts parts = new ZipParts(file);
        return parts.has(OdsWorkbook.CONTENT) ? OdsWorkbook.of(parts) : XlsxWorkbook.of(parts);
    }

    static BadInputException damaged() {
        return new BadInputException(
                null, "this is a damaged workbook, or a file of another kind; save the table as xlsx or CSV");
    }
}
