package org.ogl.io.internal.time;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The names of months and weekdays in the languages of western Europe, whole or cut to three or four letters. */
public final class MonthNames {
    private static final List<String> YEARS = List.of(
            "january february march april may june july august september october november december",
            "januar februar marz april mai juni juli august september oktober november dezember",
            "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
            "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
            "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
            "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
            "januari februari maart april mei juni juli augustus september oktober november december",
            "januari februari marts april maj juni juli augusti september oktober november desember");
    private static final String WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday montag dienstag"
            + " mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche";
    private static final Pattern DECORATION = Pattern.compile("[\\p{M}.]");
    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("mrz", 3, "mrt", 3));
    private static final Set<String> DAYS = new HashSet<>();

    static {
        for (String year : YEARS) {
            String[] months = year.split(" ", -1);
            for (int month = 1; month <= months.length; month++) {
                for (String name : forms(months[month - 1])) {
                    // "jui" begins both juin and juillet.
                    MONTHS.merge(name, month, (a, b) -> a.equals(b) ? a : 0);
                }
            }
        }
        Arrays.stream(WEEKDAYS.split(" ", -1)).map(MonthNames::forms).forEach(DAYS::addAll);
    }

    private MonthNames() {}

    private static List<String> forms(String name) {
        return List.of(name, name.substring(0, 3), name.substring(0, Math.min(4, name.length())));
    }

    private static String plain(String word) {
        return DECORATION
                .matcher(Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
    }

    /** 1 for January; 0 if the word names no month. */
    public static int number(String word) {
        return MONTHS.getOrDefault(plain(word), 0);
    }

    static boolean isWeekday(String word) {
        return DAYS.contains(plain(word));
    }
}
