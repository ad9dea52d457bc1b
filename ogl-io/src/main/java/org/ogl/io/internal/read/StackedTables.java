package org.ogl.io.internal.read;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ogl.io.internal.Failures;
import org.ogl.io.internal.table.NumberText;
import org.ogl.io.internal.table.Row;
import org.ogl.io.internal.time.Readings;
import org.ogl.io.internal.time.TimeFormat;

/**
 * Finds where a second table begins below the first. A header that is only repeated, as in joined files or on printed
 * pages, begins none: a new table stands apart, and has other columns, another kind of time, or the first row again.
 */
final class StackedTables {
    /** With fewer rows, a table above the table may be a list of places. */
    private static final int FEWEST_ROWS = 12;

    private final Table table;
    private final TimeColumns time;
    private final Readings readings;
    private final List<Column> columns;
    private @Nullable Row first;
    private long lastLine;

    /** The first of the rows since the last row of data, and the line of the last. */
    private @Nullable Row title;

    private long headerLine;
    private int headings;
    private boolean ended;

    StackedTables(Table table, TimeColumns time, Readings readings, List<Column> columns) {
        this.table = table;
        this.time = time;
        this.readings = readings;
        this.columns = columns;
    }

    /** A file's first rows up to any break in them, so that a later table cannot speak for the first. */
    static List<Row> beforeBreak(List<Row> top) {
        for (int i = FEWEST_ROWS; i < top.size(); i++) {
            Row row = top.get(i);
            if (row.line() > top.get(i - 1).line() + 1
                    && row.cells().stream().noneMatch(NumberText::isNumber)
                    && top.subList(i - FEWEST_ROWS, i).stream().allMatch(StackedTables::beginsWithTime)) {
                return top.subList(0, i);
            }
        }
        return top;
    }

    private static boolean beginsWithTime(Row row) {
        return Unpivot.isTime(row.lead()) || TimeFormat.YMD.read(row.lead()) != null;
    }

    /** Whether a row has several of a header's names. */
    static boolean isHeader(Row row, Headers headers) {
        return row.filled() > 2
                && row.cells().stream()
                                .limit(20)
                                .filter(cell ->
                                        !cell.isEmpty() && headers.names().contains(cell))
                                .count()
                        > 1;
    }

    /** Whether the next row, and so all after it, belongs to another table. */
    boolean isBelowFirst(Row row) {
        if (first == null || row.line() <= lastLine + (title == null ? 1 : 2)) {
            return false;
        }
        Headers headers = table.headers();
        boolean repeated = headers.columns()
                .allMatch(at ->
                        row.cell(at).isEmpty() || Names.clean(row.cell(at)).equalsIgnoreCase(headers.name(at)));
        String text = time.text(row);
        if (!repeated && isHeader(row, headers) && !readings.continues(text)) {
            passed(row, false);
            headings--;
            ended = true;
        } else if (title != null && row.filled() > 1 && CellKind.of(text).isValue()) {
            ended = readings.continues(text) ? beginsAgain(row, first) : headings > 1;
        }
        return ended;
    }

    /** Whether a row has the first one's time and names. Any column whose whole numbers recur may hold names. */
    private boolean beginsAgain(Row row, Row start) {
        return time.text(row).equals(time.text(start))
                && columns.stream()
                        .filter(column -> column.isText()
                                || (column.distinct() > 0
                                        && column.isWhole()
                                        && 2L * column.distinct() < column.numbers))
                        .allMatch(column -> row.cell(column.index).equals(start.cell(column.index)));
    }

    void passed(Row row, boolean data) {
        if (data) {
            first = first == null ? row : first;
            lastLine = row.line();
            title = null;
            headings = 0;
        } else {
            title = title == null ? row : title;
            headerLine = row.line();
            headings++;
        }
    }

    boolean isLeftOut(Row row) {
        return ended && row.line() > lastLine;
    }

    /** How many skipped rows belong to the next table. */
    int headings() {
        return ended ? headings : 0;
    }

    Optional<String> leftOut() {
        return Optional.ofNullable(ended ? title : null)
                .map(row -> "Only the first table is read. Left out all from " + table.line(row.line())
                        + " on, which begins " + Failures.quote(row.lead()) + "; --skip " + (headerLine - 1)
                        + " reads the next table.");
    }
}
