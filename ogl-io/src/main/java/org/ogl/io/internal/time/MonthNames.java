package org.ogl.io.internal.time;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The names of months and weekdays in the languages of western Europe, whole or cut to three or four letters. */
public final class MonthNames {
    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("mrz", 3, "mrt", 3));
    private static final Set<String> WEEKDAYS = new HashSet<>();

    static {
        for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl", "sv", "da")) {
            Locale locale = Locale.forLanguageTag(language);
            for (Month month : Month.values()) {
                for (String name : forms(month.getDisplayName(TextStyle.FULL, locale))) {
                    // "jui" begins both juin and juillet.
                    MONTHS.merge(name, month.getValue(), (a, b) -> a.equals(b) ? a : 0);
                }
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                WEEKDAYS.addAll(forms(day.getDisplayName(TextStyle.FULL, locale)));
            }
        }
    }

    private MonthNames() {}

    private static List<String> forms(String name) {
        String plain = plain(name);
        return List.of(plain, plain.substring(0, 3), plain.substring(0, Math.min(4, plain.length())));
    }

    private static String plain(String word) {
        return Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("[\\p{M}.]", "");
    }

    /** 1 for January; 0 if the word names no month. */
    public static int number(String word) {
        return MONTHS.getOrDefault(plain(word), 0);
    }

    static boolean isWeekday(String word) {
        return WEEKDAYS.contains(plain(word));
    }
}
