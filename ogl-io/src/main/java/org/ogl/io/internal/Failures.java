package org.ogl.io.internal;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.ogl.OglException;

/** Words for what went wrong with a file. */
public final class Failures {
    private static final int LONGEST_QUOTE = 60;

    private Failures() {}

    /** A refusal such as "cannot read x.csv: no such file". */
    public static OglException of(String action, Object file, Exception cause) {
        return new OglException(action + " " + file + ": " + reason(cause), cause);
    }

    public static String reason(Throwable e) {
        if (e.getCause() != null && e.getCause().toString().equals(e.getMessage())) {
            return reason(e.getCause());
        } else if (e instanceof NoSuchFileException) {
            return "no such file";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        } else if (e instanceof EOFException) {
            return "it is cut short";
        } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        return e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
    }

    /** A file's text as a message may show it: quoted, short, and without control characters. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    /** Without control characters, which a terminal would obey. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    /** "1 row" or "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
