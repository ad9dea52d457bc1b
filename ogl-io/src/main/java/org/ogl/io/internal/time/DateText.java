package org.ogl.io.internal.time;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date, with or without a clock and an offset, as people and programs spell it. */
final class DateText {
    private static final int LONGEST = 70;
    private static final String ZONE =
            " ?(?<zone>z|[a-z]{3,4})? ?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)?(?:\\[[\\w/+-]+])?";
    private static final Pattern CLOCK =
            Pattern.compile("(?<date>.+?)(?<gap>t|[ ,_:-]+)(?<hour>\\d\\d?):(?<minute>\\d\\d?)"
                    + "(?::(?<second>\\d\\d?)(?:[.,](?<fraction>\\d+))?)? ?(?:(?<half>[ap])\\.?m\\.?)?" + ZONE);
    private static final Pattern BARE_CLOCK = Pattern.compile("(?<date>.+?\\d)(?<gap>t|[ _]+)(?<hour>\\d\\d?)h?"
            + "(?:\\.?(?<minute>\\d\\d))?(?:\\.?(?<second>\\d\\d)(?<fraction>))? ?(?:(?<half>[ap])m)?" + ZONE);
    private static final Pattern DIGITS = Pattern.compile("(1[5-9]|2[01])\\d\\d(\\d\\d){1,5}");
    private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "of", "de", "at", "年", "月", "日");

    /** Abbreviations that mean one thing only, in hours ahead of UTC. */
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("z", 0),
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("mez", 1),
            Map.entry("mesz", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("jst", 9));

    private final List<String> numbers = new ArrayList<>(3);
    private final TimeFormat order;
    private final int century;
    private String word = "";
    private int numbersBeforeWord;

    private DateText(TimeFormat order, int century) {
        this.order = order;
        this.century = century;
    }

    static @Nullable Moment parse(String text, TimeFormat order, int century) {
        if (text.length() > LONGEST || text.length() < 4) {
            return null;
        }
        String lower = text.toLowerCase(Locale.ROOT).replace('\u00a0', ' ').replace('\u202f', ' ');
        try {
            boolean colon = lower.indexOf(':') >= 0;
            Moment date = colon ? null : new DateText(order, century).date(lower);
            if (date != null) {
                return date;
            }
            Matcher clock = (colon ? CLOCK : BARE_CLOCK).matcher(lower);
            date = clock.matches() ? new DateText(order, century).date(clock.group("date")) : null;
            return date == null || date.precision() != Precision.DAY ? null : withClock(date, clock);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static @Nullable Moment withClock(Moment date, Matcher clock) {
        int hour = number(clock.group("hour"));
        if (clock.group("half") != null) {
            if (hour > 12) {
                return null;
            }
            hour = hour % 12 + (clock.group("half").equals("p") ? 12 : 0);
        }
        String fraction = clock.group("fraction") == null ? "" : clock.group("fraction");
        long millis = clock(hour, number(clock.group("minute")), number(clock.group("second")))
                + Math.round(1000 * Double.parseDouble("0." + fraction));
        int offset = Moment.NO_OFFSET;
        if (clock.group("zone") != null) {
            Integer hours = ZONES.get(clock.group("zone"));
            if (hours == null) {
                return null;
            }
            offset = 3600 * hours;
        }
        if (clock.group("offset") != null) {
            String given = clock.group("offset");
            boolean oneDigit = given.indexOf(':') == 2;
            offset = ZoneOffset.of(oneDigit ? given.charAt(0) + "0" + given.substring(1) : given)
                    .getTotalSeconds();
        }
        Precision precision = clock.group("second") == null ? Precision.MINUTE : Precision.SECOND;
        return new Moment(
                date.local() + millis, precision, offset, !clock.group("gap").equals("t"));
    }

    /** Milliseconds into the day; 24:00 is the midnight that ends it. */
    private static long clock(int hour, int minute, int second) {
        long seconds = 3600L * hour + 60L * minute + second;
        if (minute > 59 || second > 59 || seconds > 86_400) {
            throw new DateTimeException("no such time of day");
        }
        return 1000 * seconds;
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private @Nullable Moment date(String text) {
        if (!split(text)) {
            return null;
        }
        if (!word.isEmpty()) {
            return worded();
        }
        return switch (numbers.size()) {
            case 1 -> DIGITS.matcher(text).matches() ? compact(text) : null;
            case 2 -> twoNumbers();
            case 3 -> threeNumbers();
            default -> null;
        };
    }

    /** Finds the numbers and the one word that matters; false if the text holds anything else. */
    private boolean split(String text) {
        for (int start = 0, end; start < text.length(); start = end) {
            char first = text.charAt(start);
            end = start + 1;
            while (end < text.length() && kind(text.charAt(end)) == kind(first)) {
                end++;
            }
            String token = text.substring(start, end);
            if (kind(first) == '0') {
                numbers.add(token);
            } else if (kind(first) == '?' || (kind(first) == ' ' && start == 0)) {
                return false;
            } else if (kind(first) == 'a' && !FILLERS.contains(token)) {
                boolean weekday = token.length() > 2 && MonthNames.number(token) == 0 && MonthNames.isWeekday(token);
                if (!weekday && !word.isEmpty()) {
                    return false;
                }
                word = weekday ? word : token;
                numbersBeforeWord = weekday ? numbersBeforeWord : numbers.size();
            }
        }
        return (numbers.size() == 1 && word.isEmpty()) || numbers.stream().allMatch(n -> n.length() <= 6);
    }

    private static char kind(char c) {
        if (c >= '0' && c <= '9') {
            return '0';
        }
        return Character.isLetter(c) ? 'a' : " -/.,_'".indexOf(c) >= 0 ? ' ' : '?';
    }

    private static Moment compact(String digits) {
        int[] parts = {Integer.parseInt(digits, 0, 4, 10), 1, 1, 0, 0, 0};
        for (int i = 1; 2 * i + 4 <= digits.length(); i++) {
            parts[i] = Integer.parseInt(digits, 2 * i + 2, 2 * i + 4, 10);
        }
        Moment date = Moment.of(LocalDate.of(parts[0], parts[1], parts[2]), Precision.DAY);
        Precision precision = switch (digits.length()) {
            case 6 -> Precision.MONTH;
            case 8 -> Precision.DAY;
            case 14 -> Precision.SECOND;
            default -> Precision.MINUTE;
        };
        return new Moment(date.local() + clock(parts[3], parts[4], parts[5]), precision, Moment.NO_OFFSET, false);
    }

    private @Nullable Moment twoNumbers() {
        if (isYear(0) && numbers.get(1).length() == 3) {
            return Moment.of(LocalDate.ofYearDay(value(0), value(1)), Precision.DAY);
        }
        return isYear(0) == isYear(1) ? null : isYear(0) ? month(value(0), small(1)) : month(value(1), small(0));
    }

    private @Nullable Moment threeNumbers() {
        if (isYear(0) || (order == TimeFormat.YMD && !isYear(2))) {
            return day(year(0), small(1), small(2));
        }
        return switch (order) {
            case DMY -> day(year(2), small(1), small(0));
            case MDY -> day(year(2), small(0), small(1));
            default -> null;
        };
    }

    private @Nullable Moment worded() {
        if (word.length() <= 2) {
            return numbers.size() == 2 && isYear(0) != isYear(1) ? marked(isYear(0) ? 0 : 1) : null;
        }
        int month = MonthNames.number(word);
        if (month == 0) {
            return null;
        }
        if (numbers.size() == 1) {
            // "10-Jan" is a day without its year.
            return isYear(0) || numbersBeforeWord == 0 ? month(year(0), month) : null;
        }
        return numbers.size() != 2 ? null : isYear(0) ? day(value(0), month, small(1)) : day(year(1), month, small(0));
    }

    /** As in 2010Q1, 2010M01 and 2010-W05. */
    private @Nullable Moment marked(int yearAt) {
        int year = value(yearAt);
        int part = small(1 - yearAt);
        return switch (word) {
            case "q" -> Moment.of(LocalDate.of(year, 3 * part - 2, 1), Precision.QUARTER);
            case "m" -> month(year, part);
            case "w", "kw" -> {
                LocalDate monday =
                        LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(part - 1L);
                yield monday.get(IsoFields.WEEK_BASED_YEAR) == year ? Moment.of(monday, Precision.WEEK) : null;
            }
            default -> null;
        };
    }

    private static Moment month(int year, int month) {
        return Moment.of(LocalDate.of(year, month, 1), Precision.MONTH);
    }

    private static Moment day(int year, int month, int day) {
        return Moment.of(LocalDate.of(year, month, day), Precision.DAY);
    }

    private boolean isYear(int at) {
        return numbers.get(at).length() >= 4;
    }

    private int year(int at) {
        if (isYear(at)) {
            return value(at);
        }
        if (numbers.get(at).length() != 2) {
            throw new DateTimeException("a year has two digits, or four");
        }
        return century + Math.floorMod(value(at) - century, 100);
    }

    private int small(int at) {
        if (numbers.get(at).length() > 2) {
            throw new DateTimeException("a month or a day has one digit or two");
        }
        return value(at);
    }

    private int value(int at) {
        return Integer.parseInt(numbers.get(at));
    }
}
