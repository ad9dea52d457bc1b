package org.ogl.io.internal.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Spells a workbook's cells as a text file would have them, with dates in ISO 8601. */
final class CellTexts {
    private static final int LAST_SERIAL = 2_958_465;

    /** How ECMA-376 stores a character that XML cannot, such as the carriage return in a cell of two lines. */
    private static final Pattern ESCAPE = Pattern.compile("_x(?!0000)(\\p{XDigit}{4})_");

    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private final LocalDateTime dayZero;

    CellTexts(boolean from1904) {
        dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    String of(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal exact)) {
            // A program may save a formula without its result.
            boolean unsolved = cell.getValue() == null && cell.getFormula() != null;
            Object shown = unsolved ? "=" + cell.getFormula() : cell.getValue();
            return Cells.trim(unescape(Objects.toString(shown, Objects.toString(cell.getRawValue(), ""))));
        }
        double value = exact.doubleValue();
        String format = Objects.toString(cell.getDataFormatString(), "");
        if (value >= 0 && value <= LAST_SERIAL && isDate(cell.getDataFormatId(), format)) {
            return date(value, format);
        }
        String digits = Numbers.spell(value);
        // An id such as 007 is often a number that is shown with its zeros.
        boolean padded = format.matches("0{2,20}") && digits.matches("\\d+");
        return padded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** To the second unless the format shows less, since times that were filled down drift by milliseconds. */
    private String date(double days, String format) {
        long unit = format.contains("s.0") ? 1 : 1000;
        LocalDateTime time = dayZero.plus(unit * Math.round(days * 86_400_000 / unit), ChronoUnit.MILLIS);
        LocalTime clock = time.toLocalTime();
        return (days < 1 ? clock : clock.equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
    }

    /** A date is a number with one of the formats that ECMA-376 builds in for dates, or with a code that shows one. */
    private boolean isDate(@Nullable Integer id, String format) {
        if (id != null
                && ((id >= 14 && id <= 22)
                        || (id >= 27 && id <= 36)
                        || (id >= 45 && id <= 58 && id != 48 && id != 49))) {
            return true;
        }
        return dateFormats.computeIfAbsent(
                format,
                code -> code.toLowerCase(Locale.ROOT)
                        .replaceAll("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].", "")
                        .matches("[^0#?]*[ymdh].*"));
    }
}
