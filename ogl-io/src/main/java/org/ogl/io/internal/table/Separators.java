package org.ogl.io.internal.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ogl.io.internal.time.TimeFormat;

/** Finds what parts the cells of a text. */
public final class Separators {
    private static final List<Character> CANDIDATES = List.of(',', ';', '\t', '|', ' ');
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;]*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int LINES_JUDGED = 30;
    private static final int CELLS_JUDGED = 40;

    private Separators() {}

    /** The separator that a first line such as "sep=;" declares, or 0. */
    public static char declared(String line) {
        Matcher declaration = DECLARED.matcher(line);
        return declaration.matches() ? declaration.group(1).charAt(0) : 0;
    }

    /** The one that a header has most of; a comma if it has none. */
    public static char ofHeader(String line) {
        String unquoted = line.indexOf('"') < 0 ? line : QUOTED.matcher(line).replaceAll("");
        return Collections.max(
                CANDIDATES.subList(0, CANDIDATES.size() - 1),
                Comparator.comparingLong(candidate ->
                        unquoted.chars().filter(c -> c == candidate).count()));
    }

    /** The one that leaves the fewest digits in cells that are neither numbers nor dates. */
    static char of(List<String> lines) {
        if (declared(lines.get(0)) != 0) {
            return declared(lines.get(0));
        }
        // A date in a comment must not outweigh a table of names, which has no number.
        List<String> last = lines.subList(Math.max(0, lines.size() - LINES_JUDGED), lines.size());
        List<String> judged =
                last.stream().dropWhile(line -> line.startsWith("# ")).toList();
        char best = ofHeader(lines.get(lines.size() / 2));
        double bestScore = score(judged, best);
        if (bestScore == judged.size()) {
            return best;
        }
        // Blanks come last, and must do better: they also stand inside names and dates.
        boolean plainlyParted = best != ',' && judged.stream().allMatch(line -> ofHeader(line) != ',');
        for (char candidate : CANDIDATES) {
            double score = score(judged, candidate) * (candidate != ' ' ? 1 : plainlyParted ? 0 : 0.6);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static double score(List<String> lines, char separator) {
        CellSplitter splitter = new CellSplitter(separator);
        double score = 0;
        for (String line : lines) {
            String[] cells = Objects.requireNonNullElse(splitter.split(line), new String[0]);
            long withDigits = 0;
            long valued = 0;
            for (String cell : Arrays.asList(cells).subList(0, Math.min(cells.length, CELLS_JUDGED))) {
                long digits = cell.chars().filter(Character::isDigit).count();
                withDigits += digits;
                valued += NumberText.isNumber(cell) || TimeFormat.isDate(cell) ? digits : 0;
            }
            score += cells.length < 2 || withDigits == 0 ? 0 : (double) valued / (double) withDigits;
        }
        return score;
    }

    /** In words, such as "CSV with semicolons". */
    public static String format(char separator) {
        return switch (separator) {
            case ',' -> "CSV";
            case ';' -> "CSV with semicolons";
            case '\t' -> "TSV";
            case ' ' -> "text in columns";
            default -> "CSV with '" + separator + "'";
        };
    }
}
