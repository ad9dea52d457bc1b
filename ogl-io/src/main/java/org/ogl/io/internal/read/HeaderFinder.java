package org.ogl.io.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ogl.OglException;
import org.ogl.io.internal.Request;
import org.ogl.io.internal.table.Row;
import org.ogl.io.internal.table.Rows;
import org.ogl.io.internal.table.Source;

/** Finds a table's header below its titles, by working up from the first row that looks like the later ones. */
final class HeaderFinder {
    private static final int HEAD_ROWS = 1000;
    private static final int HEAD_CELLS = 200_000;
    private static final int HEADER_ROWS = 5;

    private final Source source;
    private final List<Row> top;
    private final List<Row> late;
    private final Kind[] kinds;
    private final int keyColumn;
    private final int used;

    private HeaderFinder(Source source, List<Row> top) {
        this.source = source;
        this.top = top;
        int start = Math.max(top.size() / 2, top.size() - 100);
        // Footnotes must not outvote a short table.
        List<Row> tail = top.subList(start, top.size());
        int widest = tail.stream().mapToInt(Row::filled).max().orElse(0);
        this.late = tail.stream()
                .filter(row -> row.filled() > Math.min(1, widest - 1))
                .toList();
        int width = late.stream().mapToInt(Row::width).max().orElse(0);
        this.kinds = IntStream.range(0, width)
                .mapToObj(column -> Kind.of(late, column))
                .toArray(Kind[]::new);
        this.used =
                (int) columns().filter(column -> kinds[column] != Kind.EMPTY).count();
        this.keyColumn = IntStream.concat(
                        columns().filter(column -> kinds[column] == Kind.DATE),
                        columns().filter(column -> kinds[column] == Kind.NUMBER))
                .findFirst()
                .orElse(0);
    }

    /** The first rows of a source. */
    static List<Row> top(Source source) throws IOException {
        List<Row> top = new ArrayList<>();
        try (Rows rows = source.open()) {
            long cells = 0;
            for (Row row;
                    top.size() < HEAD_ROWS
                            && (top.size() < 10 || cells < HEAD_CELLS)
                            && (row = rows.next()) != null; ) {
                top.add(row);
                cells += row.width();
            }
        }
        if (top.isEmpty()) {
            throw new OglException(source.name() + " is empty");
        }
        return top;
    }

    static Table find(Source source, Request request) throws IOException {
        List<Row> top = top(source);
        if (top.stream().allMatch(row -> row.width() < 2)) {
            throw new OglException(source.name() + " has one column, and a series needs times and values; if it has"
                    + " more, give their --separator");
        }
        HeaderFinder finder = new HeaderFinder(source, top);
        Optional<Table> turned = request.time.isEmpty() ? finder.withTimesAcross() : Optional.empty();
        return turned.isPresent() ? turned.get() : finder.table(request.skip > 0);
    }

    private IntStream columns() {
        return IntStream.range(0, kinds.length);
    }

    private Optional<Table> withTimesAcross() {
        if (kinds.length == 0 || kinds[keyColumn] == Kind.DATE) {
            return Optional.empty();
        }
        return top.stream()
                .limit(50)
                .filter(row -> isWide(row)
                        && IntStream.range(0, Math.min(row.width(), 20)).anyMatch(at -> Unpivot.isTime(row.cell(at))))
                .flatMap(row -> Unpivot.ofTimes(Table.below(row.line(), source, new Headers(cells(row)), top)).stream())
                .findFirst();
    }

    private Table table(boolean headerIsFirst) {
        List<Row> above = new ArrayList<>();
        for (Row row : top) {
            if (!isData(row) || (headerIsFirst && above.isEmpty())) {
                above.add(row);
            } else if (above.stream().anyMatch(this::isWide) || headerIsFirst) {
                return table(
                        headerIsFirst
                                ? above.subList(0, Math.min(above.size(), 3))
                                : above.subList(Math.max(0, above.size() - HEADER_ROWS), above.size()),
                        above);
            } else if (isWide(row) && row.filled() > 2) {
                break;
            }
        }
        if (above.size() == top.size()) {
            if (top.size() > 2 && isWide(top.get(0))) {
                return table(top.subList(0, 1), above);
            }
            throw new OglException(source.name() + " has no row of data");
        }
        throw new OglException(source.name() + " has no header: add a first row that names the columns, such as"
                + " time,node,x; if there is one, say with --skip how many lines stand above it");
    }

    private boolean isWide(Row row) {
        return row.filled() >= Math.max(Math.min(2, used - 1), 0.6 * used) && row.width() > 1;
    }

    private boolean isData(Row row) {
        if (kinds.length == 0 || !kinds[keyColumn].isValue() || Kind.of(row.cell(keyColumn)) != kinds[keyColumn]) {
            return false;
        }
        int balance = 0;
        for (int column = 0; column < kinds.length; column++) {
            Kind kind = kinds[column].isValue() ? Kind.of(row.cell(column)) : Kind.EMPTY;
            balance += kind == Kind.TEXT ? -1 : kind == Kind.EMPTY ? 0 : 1;
        }
        return balance >= 0;
    }

    /** Chooses among the rows just above the data. */
    private Table table(List<Row> near, List<Row> above) {
        Comparator<Row> likeliness = Comparator.comparing(HeaderFinder::namesTime)
                .thenComparing(row -> !row.lead().startsWith("#"))
                .thenComparing(row -> Kind.of(row.cell(keyColumn)) == Kind.TEXT
                        && !row.cell(keyColumn).matches(".*\\d.*"))
                .thenComparingInt(row -> Math.min(row.filled(), used))
                .thenComparing(row -> Kind.of(row.cell(kinds.length - 1)) != Kind.NUMBER)
                .thenComparingLong(row -> -row.line());
        // Rows with mistyped times may stand between the header and the first sound row.
        Optional<Row> single = above.stream()
                .filter(row -> (near.contains(row) || namesTime(row)) && isWide(row) && namesEachColumn(row))
                .max(likeliness);
        List<Row> full = near.stream().filter(row -> row.filled() > 1).toList();
        if (single.isEmpty() && full.size() > 1) {
            Row upper = full.get(full.size() - 2);
            Row lower = full.get(full.size() - 1);
            Row last = near.get(near.size() - 1);
            Headers joined = new Headers(join(upper, lower, last));
            if (namesEachColumn(new Row(0, joined.names().toArray(String[]::new)))) {
                return Table.below(last.line(), source, joined, top);
            }
        }
        Row header = single.or(() -> near.stream().max(likeliness)).orElseThrow();
        List<String> names = cells(header);
        names.set(0, names.get(0).replaceFirst("^#+ *", ""));
        if (source.separator() == ' ' && names.get(0).isEmpty()) {
            names.remove(0);
        }
        // R leaves out the header of its row names.
        int width = names.size() + 1;
        if (late.stream()
                        .allMatch(row ->
                                row.width() == width && !row.cell(width - 1).isEmpty())
                && source.separator() != 0
                && kinds[0] != Kind.DATE
                && late.stream().map(row -> row.cell(0)).distinct().count() == late.size()
                && late.stream()
                        .map(row -> row.cell(1))
                        .noneMatch(cell -> Word.isTime(Word.key(names.get(0)))
                                && !Kind.of(cell).isValue())
                && (kinds[1] == Kind.DATE || kinds[1] == Kind.TEXT || kinds[2] == Kind.TEXT)) {
            names.add(0, "");
        }
        return Unpivot.ofMonths(Table.below(header.line(), source, new Headers(names), top));
    }

    private static boolean namesTime(Row row) {
        return IntStream.range(0, Math.min(row.width(), 12))
                .anyMatch(column -> Word.isTime(Word.key(row.cell(column))));
    }

    /** Whether it gives each column of numbers a name of its own. The first may be an index, and need none. */
    private boolean namesEachColumn(Row row) {
        Set<String> names = new HashSet<>();
        return columns()
                .filter(column ->
                        column > 0 && kinds[column] == Kind.NUMBER && (column < row.width() || source.separator() == 0))
                .allMatch(column -> !row.cell(column).isEmpty() && names.add(row.cell(column)));
    }

    /** Names of the form node:feature from a header of two rows, whose upper one may have merged cells. */
    private List<String> join(Row upper, Row lower, Row last) {
        String upperLabel = Word.key(upper.cell(0));
        String lowerLabel = Word.key(lower.cell(0));
        boolean nodesBelow = Word.NODE.is(lowerLabel) || Word.LABEL.is(lowerLabel) || Word.VARIABLE.is(upperLabel);
        List<String> names = new ArrayList<>();
        String group = "";
        for (int column = 0; column < Math.max(upper.width(), lower.width()); column++) {
            String below = lower.cell(column);
            group = column == 0 || upper.cell(column).isEmpty() ? group : upper.cell(column);
            if (column > 0 && !group.isEmpty() && !below.isEmpty() && !Word.isCalendar(Word.key(below))) {
                names.add(nodesBelow ? below + ":" + group : group + ":" + below);
            } else {
                names.add(
                        !last.cell(column).isEmpty()
                                ? last.cell(column)
                                : below.isEmpty() ? upper.cell(column) : below);
            }
        }
        return names;
    }

    private static List<String> cells(Row row) {
        return new ArrayList<>(
                IntStream.range(0, row.width()).mapToObj(row::cell).toList());
    }
}
