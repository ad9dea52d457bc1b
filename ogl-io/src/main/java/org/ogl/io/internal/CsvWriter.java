package org.ogl.io.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Writes CSV in which text stays text in a spreadsheet, and numbers read back exactly. */
public final class CsvWriter {
    /** What a spreadsheet would run, after any apostrophes, so that guarding can be undone. */
    private static final Pattern FORMULA = Pattern.compile("'*+(?:[\t\r]|\\s*+[=+@-])(?!\\d++(?:\\.\\d++)?$)|'*+[=@]");

    private final Writer out;
    private boolean inRow;

    public CsvWriter(Writer out) {
        this.out = out;
    }

    /** Replaces a file atomically. */
    public static void write(Path file, Consumer<CsvWriter> rows) {
        AtomicFile.writeText(file, writer -> rows.accept(new CsvWriter(writer)));
    }

    /** Replaces a file atomically with rows of numbers, and no header. */
    public static void writeMatrix(Path file, double[][] rows) {
        write(file, csv -> {
            for (double[] row : rows) {
                for (double value : row) {
                    csv.number(value);
                }
                csv.endRow();
            }
        });
    }

    /** The shortest digits that read back exactly, the same on every JVM; empty for NaN. */
    public static String format(double value) {
        return Double.isNaN(value) ? "" : NumberOutput.toString(value, true);
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
    public static String guard(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    public static String unguard(String text) {
        return text.startsWith("'") && isFormula(text) ? text.substring(1) : text;
    }

    private static boolean isFormula(String text) {
        return !text.isEmpty()
                && !Character.isLetterOrDigit(text.charAt(0))
                && FORMULA.matcher(text).lookingAt();
    }

    /** A whole row of text. */
    public CsvWriter header(String... names) {
        for (String name : names) {
            text(name);
        }
        return endRow();
    }

    /** A cell of anyone's text. */
    public CsvWriter text(String text) {
        String safe = guard(text);
        // Semicolons and tabs separate cells in some spreadsheets.
        boolean quoted = safe.startsWith(" ") || safe.endsWith(" ") || safe.startsWith("#");
        for (int i = 0; i < safe.length() && !quoted; i++) {
            quoted = ",;\"\t\r\n".indexOf(safe.charAt(i)) >= 0;
        }
        return plain(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }

    public CsvWriter number(double value) {
        return plain(format(value));
    }

    public CsvWriter integer(long value) {
        return plain(Long.toString(value));
    }

    public CsvWriter empty() {
        return plain("");
    }

    /** A cell of our own text that needs no quotes, such as a time's label. */
    public CsvWriter plain(String cell) {
        if (inRow) {
            put(",");
        }
        inRow = true;
        return put(cell);
    }

    public CsvWriter endRow() {
        inRow = false;
        return put("\n");
    }

    private CsvWriter put(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }
}
