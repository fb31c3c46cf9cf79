package org.august.core.setup;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.naming.Quoting;

/**
 * Sorts the columns that a user wants tested into those that can be, and those that must be named as left out.
 *
 * @param tables the columns of each input table, less its group and count columns
 * @param selected the columns that the user's filter picks from them
 * @param expected the columns that the filter is known to have picked earlier
 * @param readsText whether text is read as numbers where it holds them
 */
public record ColumnSelection(
        List<List<ColumnProfile>> tables, List<String> selected, List<String> expected, boolean readsText) {
    /** The title of the setting behind {@link #readsText}, by which messages point to it. */
    public static final String READ_TEXT = "Read numbers and missing values in text";

    /** The title of the setting that switches on {@link #askAboutRowCounts}. */
    public static final String SCREEN_COLUMNS = "Watch for identifiers and row counts";

    private static final int MOST_LISTED = 100;

    /**
     * Returns the columns to test.
     *
     * @throws InvalidInputException if there is none, with the reason for each that was left out
     */
    public List<String> tested() {
        List<String> tested = selectedWhere(ColumnProfile::mayHoldNumbers);
        if (tested.isEmpty()) {
            List<String> reasons = warnings();
            throw new InvalidInputException("There is no numeric column to test. "
                    + (reasons.isEmpty()
                            ? "Include one in the dialog, other than the group and count columns."
                            : String.join(" ", reasons)));
        }
        return tested;
    }

    /** Names every selected or expected column that is not tested, with the reason and the remedy. */
    public List<String> warnings() {
        Set<String> present = columns().map(ColumnProfile::name).collect(Collectors.toSet());
        Set<String> tested = Set.copyOf(selectedWhere(ColumnProfile::mayHoldNumbers));
        Predicate<ColumnProfile> leftOut = column -> !tested.contains(column.name());
        List<String> text = selectedWhere(leftOut.and(column -> column.content() == ColumnProfile.Content.WORDS));
        List<String> others = selectedWhere(leftOut.and(column -> !text.contains(column.name())));
        List<String> vanished = expected.stream()
                .distinct()
                .filter(name -> !present.contains(name))
                .toList();
        return Stream.of(
                        notTested(
                                vanished,
                                "gone from the input",
                                "Check the nodes before this one, or accept that: reset this node and apply its dialog."),
                        notTested(
                                text,
                                "text",
                                readsText
                                        ? "Convert to numbers what should be tested, and exclude the rest in the dialog."
                                        : "For numbers stored as text, switch on " + Quoting.quote(READ_TEXT)
                                                + " in the dialog. Exclude the rest there."),
                        notTested(
                                others,
                                "of a type other than numbers",
                                "Convert to numbers what should be tested, and exclude the rest in the dialog."))
                .flatMap(Optional::stream)
                .toList();
    }

    /**
     * Refuses to take a count of rows, as a GroupBy node makes it, for a measurement. The other columns' tests would be
     * wrong too, as each row would count once. Only the user knows whether the rows stand for many observations.
     *
     * @throws InvalidInputException with the question, if a selected column looks like such a count
     */
    public void askAboutRowCounts() {
        List<String> counts = selectedWhere(ColumnProfile::looksLikeRowCount);
        if (!counts.isEmpty()) {
            throw new InvalidInputException("Does each row stand for as many observations as "
                    + Quoting.quote(counts.get(0))
                    + " says? If so, choose it as the count column in the dialog. If not, exclude it or, to test it as a"
                    + " measurement, switch off " + Quoting.quote(SCREEN_COLUMNS) + ".");
        }
    }

    private List<String> selectedWhere(Predicate<ColumnProfile> inSomeTable) {
        Set<String> names =
                columns().filter(inSomeTable).map(ColumnProfile::name).collect(Collectors.toSet());
        return selected.stream().filter(names::contains).toList();
    }

    private Stream<ColumnProfile> columns() {
        return tables.stream().flatMap(List::stream);
    }

    private static Optional<String> notTested(List<String> names, String reason, String remedy) {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Not tested, as " + (names.size() == 1 ? "it is " : "they are ") + reason + ": "
                        + Quoting.list(names, MOST_LISTED) + ". " + remedy);
    }
}
