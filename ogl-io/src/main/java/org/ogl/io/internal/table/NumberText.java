package org.ogl.io.internal.table;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ogl.io.internal.CsvWriter;

/** Reads numbers as people and spreadsheets write them, and knows which cells stand for none. */
public final class NumberText {
    private static final Set<String> USUAL_CODES =
            Set.of("na", "n/a", "n.a.", "#n/a", "#na", "<na>", "nan", "-nan", "null", "none", "nil", "missing", "\\n");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{P}\u2212 ]++");
    private static final int LONGEST_CODE = 12;

    /** What refers to a footnote, as for an estimate. */
    private static final String MARKS = "*#$\u2020\u2021";

    private static final int LONGEST_NUMBER = 400;

    /** A double holds any whole number of this many digits. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
    };
    /** G stands for the mark that groups thousands, and M for the decimal one. */
    private static final String GROUPED =
            "[+-]?[1-9]\\d{0,2}([G '\u2019\u00a0\u202f\u2009])\\d{3}(?:\\1\\d{3})*+(?:[M]\\d*+)?";

    private static final Pattern GROUPED_POINT =
            Pattern.compile(GROUPED.replace("G", ",").replace("M", "."));
    private static final Pattern GROUPED_COMMA =
            Pattern.compile(GROUPED.replace("G", ".").replace("M", ","));

    private final Set<String> codes = new HashSet<>();
    private final double[] codeValues;

    /** Knows the usual spellings of a missing value, and these. */
    public NumberText(List<String> missingCodes) {
        missingCodes.forEach(code -> codes.add(CellSplitter.trim(code).toLowerCase(Locale.ROOT)));
        codeValues = codes.stream()
                .mapToDouble(code -> Double.isNaN(parse(code, '.')) ? parse(code, ',') : parse(code, '.'))
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    /** Whether a cell is empty or spells a missing value. */
    public boolean isMissing(String cell) {
        return isUsualCode(cell) || (!codes.isEmpty() && codes.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** Whether a number is one of the codes, however that was written. */
    public boolean isMissing(double value) {
        for (double code : codeValues) {
            if (code == value) {
                return true;
            }
        }
        return false;
    }

    public static boolean isUsualCode(String cell) {
        return cell.isEmpty()
                || (cell.length() <= LONGEST_CODE
                        && !isDigit(cell.charAt(cell.length() - 1))
                        && (USUAL_CODES.contains(cell.toLowerCase(Locale.ROOT))
                                || (!Character.isLetter(cell.charAt(0))
                                        && PUNCTUATION.matcher(cell).matches())));
    }

    /** Whether a cell ends in the mark of a footnote, which {@link #parse} passes over. */
    public static boolean isMarked(String cell) {
        char last = cell.isEmpty() ? '0' : cell.charAt(cell.length() - 1);
        return !isDigit(last) && MARKS.indexOf(last) >= 0;
    }

    /** A typed number as a cell. A whole one has digits alone, since it may be a time or a node's name. */
    public static String spell(double value) {
        return value == Math.rint(value) && Math.abs(value) <= 1e17
                ? Long.toString((long) value)
                : CsvWriter.format(value);
    }

    /** A float has its own digits, so that -99.9f is the code -99.9. */
    public static String spell(float value) {
        return spell(Double.parseDouble(NumberOutput.toString(value, true)));
    }

    /** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
    public static double ofHalf(short bits) {
        int exponent = bits >> 10 & 31;
        int fraction = bits & 1023;
        double size = exponent == 31
                ? fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN
                : Math.scalb((double) (exponent == 0 ? fraction : 1024 + fraction), Math.max(exponent, 1) - 25);
        return bits < 0 ? -size : size;
    }

    /** Whether a cell is a number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, '.')) || !Double.isNaN(parse(cell, ','));
    }

    /** The number with this decimal mark, or NaN. */
    public static double parse(String cell, char mark) {
        int start = afterSign(cell, 0);
        int decimals = -1;
        char seen = mark;
        long digits = 0;
        int at = start;
        for (; at < cell.length() && at - start < EXACT_DIGITS; at++) {
            char c = cell.charAt(at);
            if (isDigit(c)) {
                digits = 10 * digits + (c - '0');
            } else if (decimals < 0 && (c == '.' || c == ',')) {
                seen = c;
                decimals = cell.length() - at - 1;
            } else {
                break;
            }
        }
        if (at < cell.length() || at - start < (decimals < 0 ? 1 : 2) || (seen != mark && decimals == 3)) {
            return parseAny(cell, mark);
        }
        // Both terms are exact, so their quotient is rounded once, and rightly (Clinger, 1990).
        long signed = cell.charAt(0) == '-' ? -digits : digits;
        return seen != mark ? Double.NaN : (double) signed / POWERS_OF_TEN[Math.max(0, decimals)];
    }

    private static double parseAny(String cell, char mark) {
        if (cell.isEmpty() || cell.length() > LONGEST_NUMBER || Character.isLetter(cell.charAt(0))) {
            return Double.NaN;
        }
        String text = isPlain(cell, mark) ? cell : plain(cell, mark);
        // Adding 0 drops the sign of -0, which a spreadsheet would not keep.
        return text.isEmpty() ? Double.NaN : NumberInput.parseDouble(text.replace(',', '.'), true) + 0.0;
    }

    /** Without marks, groups of thousands, typographic signs and accountants' negatives; empty if it is no number. */
    private static String plain(String cell, char mark) {
        char[] chars = cell.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= '\uff0b' && chars[i] <= '\uff19') {
                chars[i] = (char) (chars[i] - '\uff10' + '0');
            } else if (chars[i] == '\u2212' || chars[i] == '\u2013') {
                chars[i] = '-';
            }
        }
        String text = new String(chars);
        while (isMarked(text)) {
            text = text.substring(0, text.length() - 1).stripTrailing();
        }
        if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1);
        } else if (text.endsWith("-")) {
            text = "-" + text.substring(0, text.length() - 1);
        }
        Matcher grouped = (mark == '.' ? GROUPED_POINT : GROUPED_COMMA).matcher(text);
        text = grouped.matches() ? text.replace(grouped.group(1), "") : text;
        return isPlain(text, mark) ? text : "";
    }

    private static boolean isPlain(String text, char mark) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (at < text.length() && text.charAt(at) == mark) {
            at = afterDigits(text, at + 1);
            digits = at - start - 1;
        }
        if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int exponent = afterSign(text, at + 1);
            at = afterDigits(text, exponent);
            digits = at == exponent ? 0 : digits;
        }
        return digits > 0 && at == text.length();
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int start) {
        int at = start;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
