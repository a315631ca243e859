package io.snstream.ingest.sheet;

import static java.util.Objects.requireNonNull;

import io.snstream.ingest.input.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** An xls file of Excel 97 to 2003, read by Apache POI as a stream of records, so that only one sheet is in memory. */
final class XlsWorkbook implements Workbook {

    private final RecordFactoryInputStream records;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private @Nullable SSTRecord strings;
    private boolean from1904;
    private int nextSheet;

    private XlsWorkbook(RecordFactoryInputStream records) {
        this.records = records;
        for (Object next = next(); !(next instanceof EOFRecord); next = next()) {
            if (next instanceof BoundSheetRecord sheet) {
                sheets.add(sheet);
            } else if (next instanceof SSTRecord table) {
                strings = table;
            } else if (next instanceof FormatRecord format) {
                formats.put(format.getIndexCode(), format.getFormatString());
            } else if (next instanceof ExtendedFormatRecord style) {
                formatOfStyle.add((int) style.getFormatIndex());
            } else if (next instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            }
        }
    }

    static Workbook of(byte[] file) throws IOException {
        try (POIFSFileSystem system = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            String name = HSSFWorkbook.getWorkbookDirEntryName(system.getRoot());
            byte[] stream = system.createDocumentInputStream(name).readNBytes(file.length);
            return new XlsWorkbook(new RecordFactoryInputStream(new ByteArrayInputStream(stream), false));
        } catch (EncryptedDocumentException e) {
            throw new BadInputException(null, "this workbook has a password; save it without one, or as CSV");
        } catch (OldFileFormatException e) {
            throw new BadInputException(null, "this workbook is of Excel 95 or older; save it as xlsx or CSV");
        }
    }

    @Override
    public List<String> names() {
        return Arrays.stream(BoundSheetRecord.orderByBofPosition(sheets))
                .map(BoundSheetRecord::getSheetname)
                .toList();
    }

    @Override
    public Sheet sheet(int index) {
        String name = names().get(index);
        SheetRows rows = SheetRows.ofSheet(name);
        CellValueRecordInterface lastCell = null;
        // A chart in a sheet has its own BOF and EOF records, and cells that repeat the plotted values.
        for (int depth = 0; nextSheet <= index; ) {
            Object next = next();
            if (next instanceof BOFRecord) {
                depth++;
            } else if (next instanceof EOFRecord) {
                depth--;
                nextSheet += depth == 0 ? 1 : 0;
            } else if (nextSheet == index && depth == 1) {
                lastCell = next instanceof CellValueRecordInterface cell ? cell : lastCell;
                take(next, lastCell, rows);
            }
        }
        return rows.sheet("xls", name);
    }

    private Object next() {
        Object next = records.nextRecord();
        if (next == null) {
            throw Workbook.damaged();
        }
        return next;
    }

    /** The text that a formula gives is in a record of its own, after the formula's cell. */
    private void take(Object next, @Nullable CellValueRecordInterface lastCell, SheetRows rows) {
        if (next instanceof MergeCellsRecord merged) {
            for (int i = 0; i < merged.getNumAreas(); i++) {
                CellRangeAddress range = merged.getAreaAt(i);
                rows.merge(
                        range.getFirstRow() + 1L,
                        range.getLastRow() + 1L,
                        range.getFirstColumn(),
                        range.getLastColumn());
            }
        } else if (lastCell != null && (next instanceof StringRecord || next instanceof CellValueRecordInterface)) {
            rows.put(
                    lastCell.getRow() + 1L,
                    Short.toUnsignedInt(lastCell.getColumn()),
                    next instanceof StringRecord text ? SheetCell.of(text.getString()) : cell(lastCell));
        }
    }

    private SheetCell cell(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return number(cell, number.getValue());
        }
        if (cell instanceof LabelSSTRecord label) {
            return SheetCell.of(
                    requireNonNull(strings).getString(label.getSSTIndex()).getString());
        }
        if (cell instanceof LabelRecord label) {
            return SheetCell.of(label.getValue());
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isBoolean()
                    ? SheetCell.of(Boolean.toString(flag.getBooleanValue()))
                    : error(flag.getErrorValue());
        }
        return cell instanceof FormulaRecord formula ? savedValue(formula) : SheetCell.EMPTY;
    }

    private SheetCell savedValue(FormulaRecord formula) {
        return switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC -> number(formula, formula.getValue());
            case BOOLEAN -> SheetCell.of(Boolean.toString(formula.getCachedBooleanValue()));
            case ERROR -> error(formula.getCachedErrorValue());
            default -> SheetCell.EMPTY;
        };
    }

    private SheetCell number(CellValueRecordInterface cell, double value) {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return SheetCell.formatted(
                value, formats.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format)), from1904);
    }

    private static SheetCell error(int code) {
        return SheetCell.of(FormulaError.forInt(code).getString());
    }
}
