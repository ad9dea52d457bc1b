package org.ogl.io.internal.table;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.ogl.OglException;
import org.ogl.internal.Spelling;
import org.ogl.io.internal.CsvWriter;
import org.ogl.io.internal.Failures;
import org.ogl.io.internal.Request;
import org.ogl.io.internal.time.TimeFormat;

/** A sheet of an .xlsx workbook. Its XML is slow to read, so its cells are copied once to a temporary file. */
final class Workbook implements Source {
    /** Days between the epochs of the two date systems. */
    private static final int SHIFT_1904 = 1462;

    private static final int LAST_SERIAL = 2_958_465;
    private static final int ROWS_JUDGED = 100;

    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private final String name;
    private final Path cells;
    private final boolean from1904;
    private String sheetName = "";

    private Workbook(String name, Path cells, boolean from1904) {
        this.name = name;
        this.cells = cells;
        this.from1904 = from1904;
    }

    static Source read(Input input, Request request) throws IOException {
        boolean styled = checkSize(input);
        try (ReadableWorkbook book = new ReadableWorkbook(input.file().toFile(), new ReadingOptions(styled, true))) {
            Workbook workbook = new Workbook(input.name(), input.draft(), book.isDate1904());
            workbook.copy(workbook.choose(book, request.sheet), request.skip);
            return workbook;
        } catch (OglException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new OglException(
                    input.name()
                            + " is damaged, or has cells of a kind that OGL cannot read; save it again as a plain .xlsx workbook, or as CSV",
                    e);
        }
    }

    /** Unpacks every part, since the sizes that an archive declares may be false. Returns whether it has styles. */
    private static boolean checkSize(Input input) throws IOException {
        long packed = Files.size(input.file());
        long total = 0;
        boolean styled = false;
        try (ZipFile zip = input.zip()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = new Unpacked(zip.getInputStream(entry), input.name())) {
                    total += part.transferTo(OutputStream.nullOutputStream());
                }
                Unpacked.check(total, packed, input.name());
                styled |= entry.getName().endsWith("styles.xml");
            }
        }
        return styled;
    }

    /** The sheet that was asked for, or else the only visible one with a table of numbers. */
    private Sheet choose(ReadableWorkbook book, @Nullable String wanted) throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        if (wanted != null) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(
                            () -> new OglException(name + ": " + Spelling.unknown("sheet", wanted, names(sheets))));
        }
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets.size() > 1 ? sheets : List.<Sheet>of()) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE && hasTable(sheet)) {
                tables.add(sheet);
            }
        }
        if (tables.size() > 1) {
            throw new OglException(name + " has tables on several sheets (" + Spelling.some(names(tables))
                    + "): name one with --sheet");
        }
        return tables.isEmpty() ? book.getFirstSheet() : tables.get(0);
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::getName).toList();
    }

    private boolean hasTable(Sheet sheet) throws IOException {
        try (var rows = sheet.openStream()) {
            return rows.limit(ROWS_JUDGED)
                            .filter(row -> row.getPhysicalCellCount() > 1
                                    && row.stream().map(this::text).anyMatch(Numbers::isNumber))
                            .count()
                    > 3;
        }
    }

    private void copy(Sheet sheet, int skip) throws IOException {
        sheetName = sheet.getName();
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream();
                DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(cells)))) {
            int line = 0;
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
                var row = each.next();
                // A row need not state its number.
                line = Math.max(line + 1, row.getRowNum());
                List<String> texts = row.stream().map(this::text).toList();
                if (line > skip && !texts.stream().allMatch(String::isEmpty)) {
                    byte[] bytes = String.join("\0", texts).getBytes(StandardCharsets.UTF_8);
                    out.writeInt(line);
                    out.writeInt(bytes.length);
                    out.write(bytes);
                }
            }
            out.writeInt(0);
        }
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal exact)) {
            // A program may save a formula without its result.
            boolean unsolved = cell.getValue() == null && cell.getFormula() != null;
            Object shown = unsolved ? "=" + cell.getFormula() : cell.getValue();
            return Cells.trim(Objects.toString(shown, Objects.toString(cell.getRawValue(), "")));
        }
        double value = exact.doubleValue();
        String format = Objects.toString(cell.getDataFormatString(), "");
        if (value >= 0 && value <= LAST_SERIAL && isDate(cell.getDataFormatId(), format)) {
            long millis = TimeFormat.serial(value + (from1904 ? SHIFT_1904 : 0)).local();
            LocalDateTime time = LocalDateTime.ofEpochSecond(millis / 1000, 0, ZoneOffset.UTC);
            return (value < 1 ? time.toLocalTime() : millis % 86_400_000 == 0 ? time.toLocalDate() : time).toString();
        }
        if (value != Math.rint(value) || Math.abs(value) > 1e17) {
            return CsvWriter.format(value);
        }
        // An id such as 007 is often a number that is shown with its zeros.
        int width = value >= 0 && format.matches("0{2,20}") ? format.length() : 1;
        String digits = Long.toString((long) value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** A date is a number with one of the formats that ECMA-376 builds in for dates, or with a code that shows one. */
    private boolean isDate(@Nullable Integer id, String format) {
        if (id != null
                && ((id >= 14 && id <= 22)
                        || (id >= 27 && id <= 36)
                        || (id >= 45 && id <= 58 && id != 48 && id != 49))) {
            return true;
        }
        return dateFormats.computeIfAbsent(
                format,
                code -> code.toLowerCase(Locale.ROOT)
                        .replaceAll("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].", "")
                        .matches("[^0#?]*[ymdh].*"));
    }

    @Override
    public Rows open() throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(cells)));
        return Rows.of(
                () -> {
                    int line = in.readInt();
                    return line == 0
                            ? null
                            : new Row(
                                    line,
                                    new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8).split("\0", -1));
                },
                in);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String format() {
        return "sheet " + Failures.quote(sheetName);
    }
}
