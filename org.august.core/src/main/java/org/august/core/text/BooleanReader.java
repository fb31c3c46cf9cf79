package org.august.core.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Reads true and false, yes and no, and their like in the languages that spreadsheets most often write. */
final class BooleanReader extends CellReader {
    private static final Set<String> TRUE =
            Set.of("true", "yes", "t", "y", "wahr", "ja", "vrai", "oui", "verdadero", "s\u00ed", "vero", "waar");
    private static final Set<String> FALSE =
            Set.of("false", "no", "f", "n", "falsch", "nein", "faux", "non", "falso", "onwaar", "nee");

    BooleanReader(MissingSpellings missing, BiConsumer<Fault, String> onFirstFault) {
        super(missing, onFirstFault);
    }

    static boolean isWord(String folded) {
        return TRUE.contains(folded) || FALSE.contains(folded);
    }

    /** Whether a column's distinct cells are booleans. Single letters are so only as T and F, or as Y and N. */
    static boolean readsAll(Collection<String> cells) {
        Set<String> folded =
                cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        folded.removeAll(Set.of("0", "1"));
        Set<String> letters = folded.stream().filter(word -> word.length() == 1).collect(Collectors.toSet());
        return folded.stream().allMatch(BooleanReader::isWord)
                && (letters.isEmpty() || letters.equals(Set.of("t", "f")) || letters.equals(Set.of("y", "n")));
    }

    @Override
    double parse(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (TRUE.contains(word) || word.equals("1")) {
            return 1;
        }
        return FALSE.contains(word) || word.equals("0") ? 0 : fault(Fault.NOT_A_BOOLEAN, text);
    }
}
