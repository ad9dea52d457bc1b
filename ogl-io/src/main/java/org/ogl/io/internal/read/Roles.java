package org.ogl.io.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ogl.OglException;
import org.ogl.internal.Spelling;
import org.ogl.io.internal.Failures;
import org.ogl.io.internal.Request;

/** Which columns name nodes, which one names features, and which hold values: whether a table is long, tidy or wide. */
final class Roles {
    private static final Pattern MARKED_NUMBER = Pattern.compile("[<>~(]? ?[-+]?\\d*[.,]\\d+ ?[^\\d.,].*|=.*");

    /** Empty in a wide table. */
    final List<Column> node = new ArrayList<>();

    /** Null unless the table is tidy. */
    @Nullable
    Column variable;

    /** The columns that are left once labels, text and indices are taken out. */
    final List<Column> values;

    /** Each column that is not used, with the reason. */
    final List<String> leftOut = new ArrayList<>();

    private final Table table;
    private final Headers headers;
    private final Request request;
    private final long rows;
    private final long times;

    Roles(Table table, Census census, int times, Request request) {
        this.table = table;
        this.headers = table.headers();
        this.request = request;
        this.rows = census.rows();
        this.times = times;
        this.values = new ArrayList<>(census.columns());
        claim("--ignore", request.ignored);
        node.addAll(claim("--node", request.node));
        if (request.variable != null) {
            variable = claim("--variable", List.of(request.variable)).get(0);
        }
        values.removeIf(this::isIndex);
        if (request.wide == null) {
            findLabels();
        }
        values.removeIf(this::holdsNoValues);
        if (values.isEmpty()) {
            throw new OglException(table.source().name() + " has no column of numbers"
                    + (leftOut.isEmpty() ? "" : "; left out: " + Spelling.some(leftOut)));
        }
        if (variable != null) {
            keepTheValueColumn();
        }
    }

    private List<Column> claim(String flag, List<String> names) {
        List<Column> claimed = new ArrayList<>();
        for (int index : headers.find(flag, names)) {
            Column column = values.stream()
                    .filter(each -> each.index == index)
                    .findFirst()
                    .orElseThrow(() -> new OglException(flag + " names the column " + headers.quote(index)
                            + ", which has another use; see --time"));
            values.remove(column);
            claimed.add(column);
        }
        return claimed;
    }

    private String key(Column column) {
        return headers.key(column.index);
    }

    private boolean isAskedFor(Column column) {
        return request.columns.stream()
                .anyMatch(name -> Names.clean(name).equalsIgnoreCase(headers.name(column.index)));
    }

    /** The row numbers that pandas and R save, which keep their gaps when rows are filtered, or an empty margin. */
    private boolean isIndex(Column column) {
        String key = key(column);
        if (isAskedFor(column)) {
            return false;
        } else if (headers.name(column.index).isEmpty() || key.matches("unnamed\\d+|level0|column1")) {
            return column.isEmpty() || (column.index < 2 && column.isWhole() && !column.isText());
        } else if (key.equals("index") && column.index == 0 && column.isWhole() && !column.isText()) {
            return column.distinct() == 0 || column.distinct() >= times;
        }
        return Word.COUNTER.is(key) && column.countsRows() && (column.index == 0 || key.length() > 1);
    }

    private void findLabels() {
        List<Column> numeric = values.stream()
                .filter(column -> !column.isText()
                        && !column.isEmpty()
                        && !Word.isAttribute(key(column))
                        && !Word.isCalendar(key(column)))
                .toList();
        if (node.isEmpty()
                && variable == null
                && !numeric.isEmpty()
                && numeric.stream()
                        .allMatch(column -> headers.name(column.index).contains(":"))
                && rows < 1.2 * (double) times) {
            return;
        }
        boolean oneValue = numeric.size() == 1 || numeric.stream().anyMatch(column -> Word.VALUE.is(key(column)));
        if (variable == null && oneValue) {
            variable = take(labels(column -> Word.VARIABLE.is(key(column))
                            && (column.isText()
                                    || (column.isWhole() && numeric.size() == 2 && column.distinct() < rows / 2)))
                    .stream()
                    .findFirst());
        }
        double needed = (double) rows / (double) (times * (variable == null ? 1 : Math.max(1, variable.distinct())));
        if (node.isEmpty()) {
            List<Column> candidates = labels(column -> mayNameNodes(column, needed));
            Optional<Column> enough = candidates.stream()
                    .filter(column -> column.distinct() >= needed)
                    .findFirst();
            // Where none is enough, a tidy table's features tell the rest apart, or rows are repeated.
            Column chosen = take(enough.or(() -> candidates.stream()
                    .filter(column -> rank(column) < 3)
                    .min(Comparator.comparingInt(this::rank).thenComparingInt(column -> column.index))));
            if (chosen != null) {
                node.add(chosen);
            }
        }
        if (variable == null
                && oneValue
                && node.size() == 1
                && (double) node.get(0).distinct() * 1.2 < needed) {
            double cells = (double) times * node.get(0).distinct();
            variable = take(labels(column -> column.isText()
                            && cells * column.distinct() >= (double) rows
                            && cells * column.distinct() <= 2.0 * (double) rows)
                    .stream()
                    .findFirst());
        }
    }

    /** The columns that may be labels, the likeliest node first. */
    private List<Column> labels(Predicate<Column> test) {
        return values.stream()
                .filter(column -> column.distinct() > 0 && column.blanks < rows && !isAskedFor(column))
                .filter(column -> !Word.NOTE.is(key(column)) && !Word.isCalendar(key(column)) && test.test(column))
                .sorted(Comparator.comparingInt(this::rank)
                        .thenComparing(column -> column.blanks > 0)
                        .thenComparingInt(Column::distinct))
                .toList();
    }

    private int rank(Column column) {
        return Word.NODE.is(key(column)) ? 0 : Word.LABEL.is(key(column)) ? 1 : column.isText() ? 2 : 3;
    }

    /** Whether a column can be the node, where each time has {@code needed} rows for a feature. */
    private boolean mayNameNodes(Column column, double needed) {
        int rank = rank(column);
        if (needed < 1.2) {
            boolean beside = rank == 2 && column.index <= 1 && column.blanks == 0;
            return rank == 0
                    ? column.isText() || column.isEmpty() || (column.isWhole() && column.distinct() < rows / 2.0)
                    : (rank == 1 || beside) && column.distinct() == 1;
        }
        return rank == 3
                ? column.isWhole()
                        && column.blanks == 0
                        && column.distinct() <= 2 * needed
                        && !Word.VALUE.is(key(column))
                : rank == 0 || (column.distinct() < rows && (column.isText() || column.isWhole())) || times == 1;
    }

    private @Nullable Column take(Optional<Column> column) {
        column.ifPresent(values::remove);
        return column.orElse(null);
    }

    private boolean holdsNoValues(Column column) {
        if (isAskedFor(column)) {
            return false;
        }
        String key = key(column);
        String reason = "";
        if (column.text != null && isOtherText(column, column.text.text())) {
            reason = "text such as " + Failures.quote(column.text.text());
        } else if (column.isEmpty() && (!node.isEmpty() || variable != null || Word.NOTE.is(key))) {
            reason = "no values";
        } else if (Word.isSurelyTime(key) && column.isWhole()) {
            reason = "a time";
        }
        if (!reason.isEmpty()) {
            leaveOut(column, reason);
        }
        return !reason.isEmpty();
    }

    /** Whether a column with some text is none of numbers. Numbers that are spoiled must be refused, not dropped. */
    private boolean isOtherText(Column column, String text) {
        String key = key(column);
        if (Word.NOTE.is(key) || Word.isSurelyTime(key) || key.matches(".*(flag|attributes|name)")) {
            return 10 * column.texts > column.numbers;
        } else if (Word.isAttribute(key) && key.length() > 1) {
            return column.isText();
        }
        return column.numbers == 0
                && (Kind.of(text) == Kind.DATE || !MARKED_NUMBER.matcher(text).matches());
    }

    void leaveOut(Column column, String reason) {
        leftOut.add(headers.quote(column.index) + " (" + reason + ")");
    }

    private void keepTheValueColumn() {
        List<Column> named =
                values.stream().filter(column -> Word.VALUE.is(key(column))).toList();
        List<Column> candidates = named.isEmpty()
                ? values.stream()
                        .filter(column -> !Word.isAttribute(key(column)))
                        .toList()
                : named;
        if (candidates.size() != 1) {
            throw new OglException(table.source().name() + ": a tidy table has one column of values, and this one has "
                    + quote(values) + "; leave the others out with --ignore");
        }
        values.removeIf(column -> {
            boolean other = !candidates.contains(column) && !Word.isAttribute(key(column));
            if (other) {
                leaveOut(column, "not the value");
            }
            return other;
        });
    }

    String quote(List<Column> columns) {
        return columns.stream()
                .limit(8)
                .map(column -> headers.quote(column.index))
                .collect(Collectors.joining(", "));
    }

    boolean isWide() {
        return node.isEmpty() && variable == null;
    }

    /** As in "node 'station', feature 'variable'". */
    String labels() {
        return (node.isEmpty() ? "" : ", node " + quote(node))
                + (variable == null ? "" : ", feature " + quote(List.of(variable)));
    }
}
