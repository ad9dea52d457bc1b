package org.ogl.io.internal.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ogl.OglException;
import org.ogl.io.internal.Limits;
import org.ogl.io.internal.Request;

/** A table in delimited text. */
final class TextSource implements Source {
    private static final int LINES_SEEN = 500;
    private static final int CHARACTERS_SEEN = 1_000_000;
    private static final int LINES_IN_A_CELL = 100;

    private final Input input;
    private final Request request;
    private final char separator;
    private Charset encoding = StandardCharsets.UTF_8;
    private boolean garbled;

    TextSource(Input input, Request request) throws IOException {
        this.input = input;
        this.request = request;
        this.separator = request.separator == null ? Separators.of(firstLines(input, request)) : request.separator;
    }

    private static List<String> firstLines(Input input, Request request) throws IOException {
        List<String> seen = new ArrayList<>();
        try (Lines lines = new Lines(input.open(), request.encoding, input.name())) {
            long characters = 0;
            String line;
            while (seen.size() < LINES_SEEN
                    && (seen.size() < 3 || characters < CHARACTERS_SEEN)
                    && (line = lines.next()) != null) {
                if (lines.number() > request.skip && line.chars().anyMatch(Character::isLetterOrDigit)) {
                    seen.add(line);
                    characters += line.length();
                }
            }
        }
        if (seen.isEmpty()) {
            throw new OglException(input.name() + " is empty");
        }
        if (seen.stream().limit(3).anyMatch(line -> Cells.trim(line).indexOf(0) >= 0)) {
            throw new OglException(input.name() + " is a binary file of a kind that OGL does not read; save it as CSV,"
                    + " .xlsx or .npy, or if it is text, give its --encoding");
        }
        return seen;
    }

    @Override
    public Rows open() throws IOException {
        Lines lines = new Lines(input.open(), request.encoding, input.name());
        return new Rows() {
            @Override
            public @Nullable Row next() throws IOException {
                for (String line; (line = lines.next()) != null; ) {
                    if (lines.number() > request.skip && (lines.number() > 1 || Separators.declared(line) == 0)) {
                        Row row = row(line, lines);
                        if (!row.lead().isEmpty()) {
                            return row;
                        }
                    }
                }
                return null;
            }

            @Override
            public void close() throws IOException {
                encoding = lines.encoding().equals(StandardCharsets.UTF_8) ? encoding : lines.encoding();
                garbled |= lines.garbled();
                lines.close();
            }
        };
    }

    private Row row(String first, Lines lines) throws IOException {
        long start = lines.number();
        String text = first;
        String[] cells = Cells.split(text, separator);
        while (cells == null) {
            String more = lines.next();
            // A stray quote must not swallow the rows up to the next one.
            if (more == null
                    || (separators(first) > 1 && separators(more) == separators(first) && startsAlike(first, more))
                    || lines.number() - start > LINES_IN_A_CELL
                    || text.length() > Limits.LINE) {
                throw new OglException(place(start) + ": a quote is opened and not closed");
            }
            text = text + "\n" + more;
            cells = Cells.split(text, separator);
        }
        if (cells.length > Limits.COLUMNS) {
            throw new OglException(place(start) + ": more than the limit of " + Limits.COLUMNS + " columns");
        }
        return new Row(start, cells);
    }

    private long separators(String line) {
        return line.chars().filter(c -> c == separator).count();
    }

    private static boolean startsAlike(String one, String other) {
        return Character.isDigit(one.charAt(0)) == Character.isDigit(other.charAt(0));
    }

    @Override
    public String name() {
        return input.name();
    }

    @Override
    public String format() {
        return Separators.format(separator) + (encoding.equals(StandardCharsets.UTF_8) ? "" : " in " + encoding);
    }

    @Override
    public String rowWord() {
        return "line";
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public List<String> warnings() {
        return garbled
                ? List.of("The file is not UTF-8, and its names look garbled in Windows-1252: give its --encoding.")
                : List.of();
    }
}
