package org.ogl.io.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ogl.OglException;
import org.ogl.io.internal.Failures;
import org.ogl.io.internal.Limits;
import org.ogl.io.internal.Request;
import org.ogl.io.internal.table.Cells;
import org.ogl.io.internal.table.Lines;
import org.ogl.io.internal.table.Row;
import org.ogl.io.internal.table.Separators;

/** The sound rows of a long table, each as soon as its line has ended. The others are reported. */
final class StreamRows {
    static final String NAME = "the input";

    private final InputStream in;
    private final Request request;
    private final Consumer<String> report;
    private final List<String> modelFeatures;
    private @Nullable Lines lines;
    private @Nullable Headers headers;
    private @Nullable StreamColumns columns;
    private char separator;
    private boolean ended;

    /** With a model's features, values come in their order. */
    StreamRows(InputStream in, Request request, List<String> modelFeatures, Consumer<String> report) {
        this.in = in;
        this.request = request;
        this.modelFeatures = modelFeatures;
        this.report = report;
        this.separator = request.separator == null ? 0 : request.separator;
    }

    /** Null at the end. */
    StreamColumns.@Nullable Entry next() throws IOException {
        for (Row row; (row = nextRow()) != null; ) {
            if (headers == null || (columns == null && isBetterHeader(row, headers))) {
                headers = header(row);
                continue;
            }
            if (columns == null && fits(row, headers.size())) {
                columns = new StreamColumns(headers, row, separator, request, modelFeatures, report);
            }
            if (columns == null || !fits(row, headers.size())) {
                skip(row.line(), Failures.count(row.width(), "cell") + ", but the header has " + headers.size());
                continue;
            }
            StreamColumns.Entry entry = columns.read(
                    row, fault -> skip(Objects.requireNonNull(lines).number(), fault));
            if (entry != null) {
                return entry;
            }
        }
        return null;
    }

    private static boolean fits(Row row, int width) {
        return row.width() >= width
                && IntStream.range(width, row.width())
                        .allMatch(at -> row.cell(at).isEmpty());
    }

    /** Whether what was taken for the header was a title above this row. */
    private static boolean isBetterHeader(Row row, Headers taken) {
        return taken.columns().noneMatch(at -> Word.isTime(taken.key(at)))
                && IntStream.range(0, row.width())
                        .noneMatch(at -> Kind.of(row.cell(at)).isValue())
                && IntStream.range(0, row.width()).anyMatch(at -> Word.isTime(Word.key(row.cell(at))));
    }

    /** Null for a title or a comment. */
    private @Nullable Headers header(Row row) {
        if (row.filled() < 2 || (row.lead().startsWith("#") && !Word.isTime(Word.key(row.lead())))) {
            separator = request.separator == null ? 0 : separator;
            return null;
        }
        if (Kind.of(row.cell(0)).isValue() || Kind.of(row.cell(1)) == Kind.DATE) {
            throw new OglException(
                    NAME + " must begin with a header such as time,node,x; line " + row.line() + " is data");
        }
        int width = row.width();
        while (row.cell(width - 1).isEmpty()) {
            width--;
        }
        return new Headers(row.cells().subList(0, width));
    }

    private @Nullable Row nextRow() throws IOException {
        lines = lines == null ? new Lines(in, request.encoding, NAME) : lines;
        while (!ended) {
            try {
                String line = lines.next();
                ended = line == null;
                if (line == null || lines.number() <= request.skip || line.isBlank()) {
                    continue;
                }
                separator = separator == 0 || (headers == null && request.separator == null)
                        ? Separators.ofHeader(line)
                        : separator;
                String[] cells = Cells.split(line, separator);
                if (cells == null || cells.length > Limits.COLUMNS) {
                    skip(lines.number(), cells == null ? "a quote is opened and not closed" : "too many cells");
                } else if (!String.join("", cells).isEmpty()) {
                    return new Row(lines.number(), cells);
                }
            } catch (Lines.TooLong e) {
                skip(lines.number(), "it is longer than the limit of " + Limits.LINE + " characters");
            }
        }
        return null;
    }

    void skip(long line, String fault) {
        report.accept("skipped line " + line + ": " + fault);
    }

    /** Known once a row has been given. */
    StreamColumns columns() {
        return Objects.requireNonNull(columns);
    }
}
