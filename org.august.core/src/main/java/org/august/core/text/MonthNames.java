package org.august.core.text;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of the months, whole or cut short, in English and six other languages. */
final class MonthNames {
    private static final int SHORTEST = 3;
    private static final Map<String, Integer> ENGLISH = english();

    private MonthNames() {}

    /** The month from 1 to 12; 0 if the word names none, or could be two. */
    static int number(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        Integer month = ENGLISH.get(name);
        return month != null ? month : OtherLanguages.NAMES.getOrDefault(name, 0);
    }

    private static Map<String, Integer> english() {
        Map<String, Integer> names = new HashMap<>();
        for (Month month : Month.values()) {
            addPrefixes(month.name(), month, names);
        }
        return names;
    }

    private static void addPrefixes(String name, Month month, Map<String, Integer> names) {
        String folded = name.toLowerCase(Locale.ROOT).replace(".", "");
        for (int length = SHORTEST; length <= folded.length(); length++) {
            names.merge(folded.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
        }
    }

    /** A class of its own, so that Java's slow locale data is loaded only if a name is not English. */
    private static final class OtherLanguages {
        static final Map<String, Integer> NAMES = load();

        private static Map<String, Integer> load() {
            Map<String, Integer> names = new HashMap<>(Map.of("mrz", Month.MARCH.getValue()));
            for (String language : List.of("de", "fr", "es", "it", "pt", "nl")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        addPrefixes(month.getDisplayName(style, Locale.forLanguageTag(language)), month, names);
                    }
                }
            }
            return names;
        }
    }
}
