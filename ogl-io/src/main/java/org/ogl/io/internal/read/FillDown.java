package org.ogl.io.internal.read;

import java.util.Arrays;
import java.util.List;
import org.ogl.io.internal.table.NumberText;
import org.ogl.io.internal.table.Row;
import org.ogl.io.internal.table.RowReader;

/** Repeats a time or a node that is written only at the top of its group, as in merged cells and pivot tables. */
final class FillDown {
    private static final int LEADING_COLUMNS = 3;

    private final int[] columns;
    private final String[] above = new String[LEADING_COLUMNS];

    private FillDown(int[] columns) {
        this.columns = columns;
        Arrays.fill(above, "");
    }

    /** The table itself, unless at least half the cells of such a column are empty. */
    static Table of(Table table, List<String> warnings) {
        Headers headers = table.headers();
        List<Row> head = table.head();
        int[] columns = headers.columns()
                .limit(Math.min(LEADING_COLUMNS, headers.size() - 1))
                .filter(at -> head.size() > 2 && !head.get(0).cell(at).isEmpty())
                .filter(at ->
                        2 * head.stream().filter(row -> row.cell(at).isEmpty()).count() >= head.size())
                .filter(at -> isLabel(table, at))
                .toArray();
        if (columns.length == 0) {
            return table;
        }
        warnings.add("An empty cell in column " + headers.quote(columns[0]) + " is taken to repeat the one above it.");
        return new Table(
                table.source(),
                headers,
                head.stream().map(new FillDown(columns)::fill).toList(),
                () -> {
                    RowReader rows = table.body().open();
                    FillDown filler = new FillDown(columns);
                    return rows.with(() -> {
                        Row row = rows.next();
                        return row == null ? null : filler.fill(row);
                    });
                },
                table.valueless());
    }

    private static boolean isLabel(Table table, int column) {
        String key = table.headers().key(column);
        CellKind kind = CellKind.of(table.head(), column);
        // A province is empty where a country has none.
        boolean optional = Word.AREA.is(key)
                && table.headers()
                        .columns()
                        .mapToObj(table.headers()::key)
                        .anyMatch(other -> Word.AREA.is(other) && Word.AREA.place(other) < Word.AREA.place(key));
        return Word.NODE.is(key)
                || kind == CellKind.DATE
                || (column == 0 && (Word.isTime(key) || (kind == CellKind.TEXT && Word.LABEL.is(key) && !optional)));
    }

    private Row fill(Row row) {
        String[] cells = row.cells().toArray(String[]::new);
        for (int column : columns) {
            if (!row.cell(column).isEmpty()) {
                above[column] = row.cell(column);
            } else if (column < cells.length && Arrays.stream(cells).anyMatch(NumberText::isNumber)) {
                cells[column] = above[column];
            }
        }
        return new Row(row.line(), cells);
    }
}
