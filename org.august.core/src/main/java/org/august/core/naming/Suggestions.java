package org.august.core.naming;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Helps with a mistyped name. */
public final class Suggestions {

    private static final int MOST_SUGGESTED = 3;
    private static final int LONGEST_COMPARED = 80;

    private Suggestions() {}

    /**
     * Returns a sentence that offers the known names nearest to the typed one, or lists the first few where none is
     * near. It is empty if no name is known.
     */
    public static String hint(String typed, Collection<String> known) {
        if (known.isEmpty()) {
            return "";
        }
        record Candidate(String name, int distance) {}
        String wanted = simplified(typed);
        List<Candidate> near = known.stream()
                .distinct()
                .map(name -> new Candidate(name, distance(wanted, simplified(name))))
                .filter(candidate -> isNear(wanted, simplified(candidate.name()), candidate.distance()))
                .sorted(Comparator.comparingInt(Candidate::distance))
                .limit(MOST_SUGGESTED)
                .toList();
        if (near.isEmpty()) {
            return "Choose from " + Quoting.list(known) + ".";
        }
        return near.stream()
                .map(candidate -> Quoting.quote(candidate.name()))
                .collect(Collectors.joining(" or ", "Did you mean ", "?"));
    }

    private static String simplified(String name) {
        String plain = name.strip().toLowerCase(Locale.ROOT).replace('_', ' ');
        return plain.substring(0, Math.min(plain.length(), LONGEST_COMPARED));
    }

    private static boolean isNear(String typed, String name, int distance) {
        int shorter = Math.min(typed.length(), name.length());
        return distance <= (shorter + 1) / 3 || (shorter >= 3 && (name.contains(typed) || typed.contains(name)));
    }

    /** Counts the insertions, deletions, replacements and swaps of neighbours that turn one text into the other. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
