package org.ogl.io.internal.ushcn;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.ogl.OglException;
import org.ogl.io.internal.Failures;
import org.ogl.io.internal.table.Lines;

/**
 * One element of one USHCN station. A line has the id in columns 1–11, the year in 13–16, and then twelve groups of a
 * six-character integer and three flags.
 */
record StationFile(String id, String element, String place, Map<Integer, int[]> years) {
    static final int ID_LENGTH = 11;

    private static final int FIRST_GROUP = 16;
    private static final int GROUP = 9;
    private static final int DIGITS = 6;
    private static final int MISSING = -9999;

    /** Takes a value and its month, counted from January of the year 0. */
    interface Visitor {
        void accept(int month, int value);
    }

    static StationFile read(Lines lines, String id, String element, String place) throws IOException {
        Map<Integer, int[]> years = new TreeMap<>();
        for (String line; (line = lines.next()) != null; ) {
            if (line.isBlank()) {
                continue;
            }
            String where = place + ", line " + lines.number();
            // The last group's flags may be blank, and trimmed.
            if (line.length() < FIRST_GROUP + 11 * GROUP + DIGITS) {
                throw new OglException(where + ": the line is too short for an id, a year and twelve months");
            } else if (!line.startsWith(id)) {
                throw new OglException(
                        where + ": the id " + Failures.quote(line.substring(0, ID_LENGTH)) + " is not the file's");
            }
            int[] values = new int[12];
            for (int month = 0; month < values.length; month++) {
                values[month] = integer(line, FIRST_GROUP + month * GROUP, DIGITS, where);
            }
            int year = integer(line, ID_LENGTH + 1, 4, where);
            if (year < 1000 || years.put(year, values) != null) {
                throw new OglException(
                        where + ": the year " + year + (year < 1000 ? " has too few digits" : " is given twice"));
            }
        }
        return new StationFile(id, element, place, years);
    }

    private static int integer(String line, int start, int length, String where) {
        String field = line.substring(start, start + length);
        try {
            return Integer.parseInt(field.stripLeading());
        } catch (NumberFormatException e) {
            throw new OglException(
                    where + ", columns " + (start + 1) + " to " + (start + length) + ": " + Failures.quote(field)
                            + " is not an integer",
                    e);
        }
    }

    /** Visits the values that are not missing. */
    void forEach(Visitor visitor) {
        years.forEach((year, values) -> {
            for (int month = 0; month < values.length; month++) {
                if (values[month] != MISSING) {
                    visitor.accept(12 * year + month, values[month]);
                }
            }
        });
    }

    boolean sameAs(StationFile other) {
        return id.equals(other.id)
                && element.equals(other.element)
                && Arrays.deepEquals(
                        years.values().toArray(), other.years.values().toArray())
                && years.keySet().equals(other.years.keySet());
    }
}
