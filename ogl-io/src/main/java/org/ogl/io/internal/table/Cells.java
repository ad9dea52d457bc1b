package org.ogl.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ogl.io.internal.Limits;

/** Splits a line of delimited text. A quote matters only where it begins a cell. */
public final class Cells {
    private Cells() {}

    /**
     * The cells, at most one more than {@link Limits#COLUMNS}; null if a quote is left open.
     *
     * @param separator a space stands for any run of spaces and tabs
     */
    public static String @Nullable [] split(String line, char separator) {
        String text = separator == ' ' ? line.strip().replace('\t', ' ') : line;
        List<String> cells = new ArrayList<>();
        int at = 0;
        while (at <= text.length() && cells.size() <= Limits.COLUMNS) {
            while (at < text.length() && text.charAt(at) == ' ') {
                at++;
            }
            StringBuilder quoted = null;
            if (at < text.length() && text.charAt(at) == '"') {
                quoted = new StringBuilder();
                at = unquote(text, at + 1, quoted);
                if (at < 0) {
                    return null;
                }
            }
            int next = text.indexOf(separator, at);
            int stop = next < 0 ? text.length() : next;
            cells.add(trim(
                    quoted == null
                            ? text.substring(at, stop)
                            : quoted.append(text, at, stop).toString()));
            at = stop + 1;
        }
        return cells.toArray(new String[0]);
    }

    /** The place after the closing quote, or −1. */
    private static int unquote(String text, int start, StringBuilder cell) {
        int at = start;
        for (int quote; (quote = text.indexOf('"', at)) >= 0; at = quote + 2) {
            cell.append(text, at, quote);
            if (!text.startsWith("\"", quote + 1)) {
                return quote + 1;
            }
            cell.append('"');
        }
        return -1;
    }

    /** Without blanks, control characters and invisible padding at its ends. */
    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
    }
}
