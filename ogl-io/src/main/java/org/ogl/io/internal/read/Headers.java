package org.ogl.io.internal.read;

import java.util.List;
import java.util.stream.IntStream;
import org.ogl.OglException;
import org.ogl.internal.Spelling;
import org.ogl.io.internal.Failures;

/** The names of a table's columns. */
final class Headers {
    private final List<String> names;
    private final List<String> keys;

    Headers(List<String> cells) {
        this.names = cells.stream().map(Names::clean).toList();
        this.keys = names.stream().map(Word::key).toList();
    }

    int size() {
        return names.size();
    }

    String name(int column) {
        return names.get(column);
    }

    List<String> names() {
        return names;
    }

    /** The name as {@link Word} compares it. */
    String key(int column) {
        return keys.get(column);
    }

    /** The column as a message names it. */
    String quote(int column) {
        return name(column).isEmpty() ? "number " + (column + 1) : Failures.quote(name(column));
    }

    IntStream columns() {
        return IntStream.range(0, size());
    }

    /** The columns that a flag names. */
    int[] find(String flag, List<String> wanted) {
        return wanted.stream().mapToInt(name -> find(flag, name, names)).toArray();
    }

    /** The place of a name, or of the only one that differs in letter case alone; refuses an unknown one. */
    static int find(String flag, String wanted, List<String> among) {
        String name = Names.clean(wanted);
        if (among.contains(name)) {
            return among.indexOf(name);
        }
        int[] alike = IntStream.range(0, among.size())
                .filter(at -> among.get(at).equalsIgnoreCase(name))
                .toArray();
        if (alike.length != 1) {
            throw new OglException(Spelling.unknown("name for " + flag, name, among));
        }
        return alike[0];
    }
}
