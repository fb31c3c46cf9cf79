package org.august.core.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.august.core.naming.Quoting;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as the names of groups or categories. Not thread-safe. */
public final class LabelReader {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(-?\\d+)[.,]0{1,2}");
    private static final Pattern SLIPS = Pattern.compile("\\s+|\\.$");
    private static final int MOST_REMEMBERED = 10_000;

    private final MissingSpellings missing;
    private final Set<String> requested;
    private final Consumer<String> notes;
    private final SpreadsheetErrors errors = new SpreadsheetErrors();
    private final Map<String, Optional<String>> labelsByText = new HashMap<>();
    private final Map<String, String> labelsByLooseSpelling = new HashMap<>();

    /**
     * Starts a column.
     *
     * @param requested the groups that the user asked for by name, which are groups even if they are called NA
     * @param notes hears of names that are so alike that they may be one group, while the second is being read
     */
    public LabelReader(MissingSpellings missing, Collection<String> requested, Consumer<String> notes) {
        this.missing = missing;
        this.requested = Set.copyOf(requested);
        this.notes = notes;
    }

    /** The one spelling of a group's name: no space around it, accents composed, and 1.0 written as 1. */
    public static String canonical(String text) {
        String label = Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
        Matcher wholeNumber = WHOLE_NUMBER.matcher(label);
        return wholeNumber.matches() ? wholeNumber.group(1) : label;
    }

    /** The group in a cell; null if it is missing. */
    public @Nullable String read(String cell) {
        Optional<String> label = labelsByText.get(cell);
        if (label == null) {
            label = interpret(cell);
            if (labelsByText.size() < MOST_REMEMBERED) {
                labelsByText.put(cell, label);
                label.ifPresent(this::noteLookalike);
            }
        }
        if (label.isEmpty()) {
            errors.add(cell);
        }
        return label.orElse(null);
    }

    /** What the user should know about the column's missing values. Complete after the last row. */
    public List<String> notes(String column) {
        return errors.notes(column);
    }

    /** The words so far, such as NA, that were taken for a missing value. */
    public List<String> missingWords() {
        return labelsByText.entrySet().stream()
                .filter(entry -> entry.getValue().isEmpty() && !entry.getKey().isBlank())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    private Optional<String> interpret(String text) {
        String label = canonical(text);
        return missing.isMissingLabel(label) && !requested.contains(label) ? Optional.empty() : Optional.of(label);
    }

    private void noteLookalike(String label) {
        String folded = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String earlier = labelsByLooseSpelling.putIfAbsent(SLIPS.matcher(folded).replaceAll(""), label);
        if (earlier != null && !earlier.equals(label)) {
            notes.accept(lookalikes(label, earlier));
        }
    }

    /** Words a label that the column it is compared with spells differently, such as in capitals; empty if none. */
    public Optional<String> lookalikeIn(LabelReader other) {
        return labelsByLooseSpelling.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .flatMap(entry -> Stream.ofNullable(other.labelsByLooseSpelling.get(entry.getKey()))
                        .filter(theirs -> !theirs.equals(entry.getValue()) && !labelsByText.containsKey(theirs))
                        .map(theirs -> lookalikes(entry.getValue(), theirs)))
                .findFirst();
    }

    private static String lookalikes(String one, String other) {
        return Quoting.cell(one) + " and " + Quoting.cell(other)
                + " count as different. If they are the same, spell them alike.";
    }
}
