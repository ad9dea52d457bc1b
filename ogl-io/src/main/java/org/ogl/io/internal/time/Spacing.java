package org.ogl.io.internal.time;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ogl.OglException;
import org.ogl.io.internal.Failures;

/**
 * The distance from one step to the next.
 *
 * @param weekdays the days that count, with Monday in the lowest bit
 */
public record Spacing(Unit unit, long stride, int weekdays) {
    /** What a spacing counts. */
    public enum Unit {
        INTEGER,
        MILLI,
        DAY,
        MONTH
    }

    static final int EVERY_DAY = 0b111_1111;
    static final int BUSINESS_DAYS = 0b001_1111;
    static final long HOUR = 3_600_000;

    /** 1 January 1970 was a Thursday. */
    private static final int SINCE_MONDAY = 3;

    private static final Pattern TEXT = Pattern.compile("([1-9]\\d{0,8})?[ -]?([a-z-]*)");

    public static Spacing of(Unit unit, long stride) {
        return new Spacing(unit, stride, EVERY_DAY);
    }

    /** Reads text such as {@code 15min}, {@code day} or {@code 10}. */
    public static Spacing parse(String text) {
        Matcher parts = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT));
        String word = parts.matches() && !text.isBlank() ? parts.group(2) : "?";
        long count = word.equals("?") || parts.group(1) == null ? 1 : Long.parseLong(parts.group(1));
        return switch (word) {
            case "" -> of(Unit.INTEGER, count);
            case "ms" -> of(Unit.MILLI, count);
            case "s", "sec", "second", "seconds" -> of(Unit.MILLI, count * 1000);
            case "min", "minute", "minutes" -> of(Unit.MILLI, count * 60_000);
            case "h", "hour", "hours", "hourly" -> of(Unit.MILLI, count * HOUR);
            case "d", "day", "days", "daily" -> of(Unit.DAY, count);
            case "business-day", "business-days" -> new Spacing(Unit.DAY, count, BUSINESS_DAYS);
            case "w", "week", "weeks", "weekly" -> of(Unit.DAY, 7 * count);
            case "month", "months", "monthly" -> of(Unit.MONTH, count);
            case "quarter", "quarters", "quarterly" -> of(Unit.MONTH, 3 * count);
            case "y", "year", "years", "yearly" -> of(Unit.MONTH, 12 * count);
            default ->
                throw new OglException("cannot read the step " + Failures.quote(text) + ": write an integer, or second,"
                        + " min, hour, day, business-day, week, month, quarter or year, as in 15min");
        };
    }

    /** The period that goes with it. */
    public int period() {
        return switch (unit) {
            case INTEGER -> 1;
            case MILLI -> stride == HOUR ? 24 : 1;
            case DAY -> stride == 1 ? Integer.bitCount(weekdays) : stride == 7 ? 52 : 1;
            case MONTH -> stride == 1 ? 12 : stride == 3 ? 4 : 1;
        };
    }

    /** How many steps make a day or a year where {@link #period} does not say so; else 1. */
    public long otherCycle() {
        long cycle = unit == Unit.MILLI ? Moment.DAY : unit == Unit.MONTH ? 12 : 1;
        return period() == 1 && cycle % stride == 0 ? cycle / stride : 1;
    }

    /** A time counted in units, or {@link Grid#OFF} on a day that does not count. */
    long ordinal(long time) {
        return switch (unit) {
            case INTEGER, MILLI -> time;
            case DAY -> {
                int day = weekday(time);
                long week = Math.floorDiv(Math.floorDiv(time, Moment.DAY) + SINCE_MONDAY, 7);
                yield (weekdays >> day & 1) == 0
                        ? Grid.OFF
                        : week * Integer.bitCount(weekdays) + Integer.bitCount(weekdays & ((1 << day) - 1));
            }
            case MONTH -> {
                LocalDate date = Moment.date(time);
                yield 12L * date.getYear() + date.getMonthValue() - 1;
            }
        };
    }

    /** The first day of an ordinal of days or months. */
    LocalDate date(long ordinal) {
        if (unit == Unit.MONTH) {
            return LocalDate.of(0, 1, 1).plusMonths(ordinal);
        }
        int perWeek = Integer.bitCount(weekdays);
        int remaining = weekdays;
        for (int passed = Math.floorMod(ordinal, perWeek); passed > 0; passed--) {
            remaining &= remaining - 1;
        }
        return LocalDate.ofEpochDay(
                7 * Math.floorDiv(ordinal, perWeek) + Integer.numberOfTrailingZeros(remaining) - SINCE_MONDAY);
    }

    /** 0 for Monday. */
    static int weekday(long millis) {
        return Math.floorMod(Math.floorDiv(millis, Moment.DAY) + SINCE_MONDAY, 7);
    }

    /** As in "96 monthly steps". */
    public String adjective() {
        if (weekdays != EVERY_DAY) {
            return weekdays == BUSINESS_DAYS ? "business-day" : Integer.bitCount(weekdays) + "-days-a-week";
        }
        return switch (unit) {
            case INTEGER -> stride == 1 ? "integer" : stride + "-unit";
            case MILLI -> stride == HOUR ? "hourly" : clockAdjective();
            case DAY -> stride == 1 ? "daily" : stride == 7 ? "weekly" : stride + "-day";
            case MONTH ->
                stride == 1 ? "monthly" : stride == 3 ? "quarterly" : stride == 12 ? "yearly" : stride + "-month";
        };
    }

    private String clockAdjective() {
        if (stride % HOUR == 0) {
            return stride / HOUR + "-hour";
        } else if (stride % 60_000 == 0) {
            return stride / 60_000 + "-minute";
        }
        return stride % 1000 == 0 ? stride / 1000 + "-second" : stride + "-millisecond";
    }
}
