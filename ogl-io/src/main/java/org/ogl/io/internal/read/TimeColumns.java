package org.ogl.io.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ogl.OglException;
import org.ogl.internal.Spelling;
import org.ogl.io.internal.table.Row;
import org.ogl.io.internal.time.MonthNames;
import org.ogl.io.internal.time.Readings;
import org.ogl.io.internal.time.TimeFormat;

/** The column of a table's times, or the columns of their parts, which it joins into one text. */
final class TimeColumns {
    private static final String CLOCK = "\\d\\d?:\\d\\d.*";

    /** The end of 00:00-01:00, which may also be an offset. */
    private static final Pattern RANGE_END = Pattern.compile("(?<=\\d:\\d\\d)-\\d\\d?:\\d\\d$");

    /** An end that no place has as its offset. */
    private static final Pattern NO_OFFSET = Pattern.compile("\\d:\\d\\d-(?:1[3-9]|2[0-4]):\\d\\d$");

    private final Headers headers;
    private final List<Row> head;
    private final List<Part> parts = new ArrayList<>();
    private boolean ranges;

    /** A column, with the text that stands before it and the digits that it is padded to. */
    private record Part(int column, String before, int digits) {}

    private TimeColumns(Headers headers, List<Row> head) {
        this.headers = headers;
        this.head = head;
    }

    /** Goes by the flag, then by the headers, then by the cells; with no rows, by the headers alone. */
    static TimeColumns find(String file, Headers headers, List<Row> head, List<String> given) {
        TimeColumns time = new TimeColumns(
                headers,
                head.stream().limit(200).filter(row -> row.filled() > 1).toList());
        if (given.isEmpty() ? !time.detect(column -> true) : !time.take(headers.find("--time", given))) {
            throw new OglException(file + ": found no column of times among "
                    + Spelling.some(headers.names().stream()
                            .map(name -> name.isEmpty() ? "(no header)" : name)
                            .toList())
                    + "; name it with --time. Times are dates or whole numbers");
        }
        time.ranges = head.stream()
                .anyMatch(row -> NO_OFFSET.matcher(time.joined(row)).find());
        return time;
    }

    private boolean take(int[] columns) {
        if (columns.length == 1) {
            return add(columns[0], "", 0);
        }
        if (detect(column -> Arrays.stream(columns).anyMatch(given -> given == column))
                && parts.size() == columns.length) {
            return true;
        }
        parts.clear();
        boolean year = mostly(columns[0], cell -> cell.matches("\\d{4}"));
        List<String> joints = year ? List.of("", "-", "-", " ", ":", ":") : List.of("", " ", ":", ":");
        for (int i = 0; i < columns.length && columns.length <= joints.size(); i++) {
            add(columns[i], joints.get(i), 0);
        }
        return !parts.isEmpty();
    }

    private boolean detect(IntPredicate allowed) {
        IntPredicate dates = column -> allowed.test(column) && mostly(column, TimeFormat::isDate);
        IntPredicate numbers = column ->
                allowed.test(column) && mostly(column, cell -> CellKind.of(cell).isValue());
        IntPredicate named = column -> namesDate(column) || Word.TIME.is(headers.key(column));
        IntPredicate datesNamed = head.isEmpty() ? named : named.or(column -> Word.isTime(headers.key(column)));
        Optional<Integer> dated = finest(datesNamed.and(dates));
        if (dated.isPresent()) {
            return addDate(dated.get(), allowed);
        }
        if (addParts(allowed)) {
            return true;
        }
        // The likeliest first. The last is no time, but its cells can then be named in the refusal.
        OptionalInt other = Stream.<IntPredicate>of(
                        named.and(numbers),
                        column -> !head.isEmpty() && dates.test(column),
                        column -> headers.key(column).matches(".+(date|datum|time|stamp)") && numbers.test(column),
                        column -> Word.isCalendar(headers.key(column)) && numbers.test(column),
                        column -> column == 0
                                && !Word.isAttribute(headers.key(0))
                                && allowed.test(0)
                                && mostly(0, cell -> TimeFormat.INTEGER.read(cell) != null)
                                && headers.columns().noneMatch(named),
                        column -> allowed.test(column) && Word.isTime(headers.key(column)))
                .flatMapToInt(test -> first(test).stream())
                .findFirst();
        return other.isPresent() && addDate(other.getAsInt(), allowed);
    }

    /** Of two columns of dates, such as a day and a timestamp, the one that tells more rows apart. */
    private Optional<Integer> finest(IntPredicate test) {
        return headers.columns()
                .filter(test)
                .boxed()
                .min(Comparator.<Integer>comparingLong(column -> -head.stream()
                                .map(row -> row.cell(column))
                                .distinct()
                                .count())
                        .thenComparing(column -> !namesDate(column)));
    }

    private boolean addDate(int column, IntPredicate allowed) {
        add(column, "", 0);
        boolean wholeDays = mostly(
                column,
                cell -> TimeFormat.isDate(cell + " 00:00")
                        || (namesDate(column) && TimeFormat.EXCEL.read(cell + " 00:00") != null));
        if (wholeDays && (!head.isEmpty() || namesDate(column))) {
            addClock(allowed);
        }
        return true;
    }

    private boolean addParts(IntPredicate allowed) {
        if (!addPart(Word.YEAR, "", 1000, 99_999, allowed)) {
            return false;
        }
        int year = parts.get(0).column();
        boolean days = addPart(Word.MONTH, "-", 1, 12, allowed)
                ? addPart(Word.DAY, "-", 1, 31, allowed)
                : addPart(Word.DAY_OF_YEAR, "-", 1, 366, allowed) || addPart(Word.DAY, "-", 1, 366, allowed);
        if (days) {
            addClock(allowed);
        } else if (parts.size() == 1
                && !addPart(Word.WEEK, "-W", 1, 53, allowed)
                && !addPart(Word.QUARTER, "-Q", 1, 4, allowed)) {
            parts.clear();
        }
        return has(year);
    }

    private void addClock(IntPredicate allowed) {
        OptionalInt clock = first(column -> allowed.test(column)
                && (Word.TIME.is(headers.key(column))
                        || (!head.isEmpty() && (Word.HOUR.is(headers.key(column)) || has(column - 1))))
                && mostly(column, cell -> cell.matches(CLOCK)));
        if (clock.isPresent()) {
            add(clock.getAsInt(), " ", 0);
        } else if (addPart(Word.HOUR, " ", 0, 24, allowed) && addPart(Word.MINUTE, ":", 0, 59, allowed)) {
            addPart(Word.SECOND, ":", 0, 59, allowed);
        }
    }

    private boolean addPart(Word word, String before, int least, int most, IntPredicate allowed) {
        // "min", "mm" and "dd" also name measurements, so they count only beside the part before.
        OptionalInt found = first(column -> allowed.test(column)
                && word.is(headers.key(column))
                && (Word.isCalendar(headers.key(column)) || parts.isEmpty() || has(column - 1))
                && (Word.isCalendar(headers.key(column)) || !head.isEmpty() || word != Word.MINUTE)
                && (word != Word.MINUTE
                        || Word.isCalendar(headers.key(column))
                        || !headers.names().contains("max"))
                && mostly(
                        column,
                        cell -> isPart(cell, least, most) || (word == Word.MONTH && MonthNames.number(cell) > 0)));
        return found.isPresent() && add(found.getAsInt(), before, most == 366 ? 3 : 0);
    }

    private static boolean isPart(String cell, int least, int most) {
        String digits = bare(cell);
        return digits.matches("\\d{1,5}") && Integer.parseInt(digits) >= least && Integer.parseInt(digits) <= most;
    }

    /** A part without the Q of Q1, or the decimals of 7.0. */
    private static String bare(String cell) {
        boolean marked = cell.length() > 1 && "QqWw".indexOf(cell.charAt(0)) >= 0 && Character.isDigit(cell.charAt(1));
        boolean decimals = cell.endsWith("0") && (cell.indexOf('.') > 0 || cell.indexOf(',') > 0);
        return marked ? cell.substring(1) : decimals ? cell.replaceFirst("^(\\d+)[.,]0+$", "$1") : cell;
    }

    private boolean add(int column, String before, int digits) {
        return parts.add(new Part(column, before, digits));
    }

    private OptionalInt first(IntPredicate test) {
        return headers.columns()
                .filter(column -> !has(column) && test.test(column))
                .findFirst();
    }

    private boolean mostly(int column, Predicate<String> test) {
        List<String> cells = head.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        // A long table gives each time once for every node.
        Set<String> passed = cells.stream().distinct().filter(test).collect(Collectors.toSet());
        return head.isEmpty() || 2 * cells.stream().filter(passed::contains).count() >= Math.max(1, cells.size());
    }

    private boolean namesDate(int column) {
        return Word.DATE.is(headers.key(column));
    }

    /** Whether the header promises dates, so that bare numbers are dates too, or weeks. */
    Readings.Named named() {
        if (columns().mapToObj(headers::key).anyMatch(key -> Word.WEEK.is(key) || key.endsWith("week"))) {
            return Readings.Named.WEEKS;
        }
        return namesDate(parts.get(0).column()) ? Readings.Named.DATES : Readings.Named.NOTHING;
    }

    boolean has(int column) {
        return parts.stream().anyMatch(part -> part.column() == column);
    }

    IntStream columns() {
        return parts.stream().mapToInt(Part::column);
    }

    String text(Row row) {
        return ranges ? RANGE_END.matcher(joined(row)).replaceFirst("") : joined(row);
    }

    private String joined(Row row) {
        if (parts.size() == 1) {
            return row.cell(parts.get(0).column());
        }
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            String cell = bare(row.cell(part.column()));
            // An empty part must spoil the time, not make it a coarser one.
            text.append(part.before())
                    .append(cell.isEmpty() ? "?" : "0".repeat(Math.max(0, part.digits() - cell.length())) + cell);
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return columns().mapToObj(headers::quote).collect(Collectors.joining(" + "));
    }
}
