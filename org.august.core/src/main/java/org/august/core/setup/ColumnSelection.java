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
 * @param testable whether a column can be tested under the present settings
 * @param switchedOff the titles of the settings that are off, and that would let more columns be tested
 */
public record ColumnSelection(
        List<List<ColumnProfile>> tables,
        List<String> selected,
        List<String> expected,
        Predicate<ColumnProfile> testable,
        List<String> switchedOff) {
    /** The title of the setting that has text read by the rules for files. Messages point to settings by their titles. */
    public static final String READ_TEXT = "Read numbers, dates and missing values in text";

    /** The title of the setting that has columns other than numbers tested. */
    public static final String EVERY_KIND = "Test categories, dates and missing values too";

    /** The title of the setting that switches on {@link #askAboutRowCounts}. */
    public static final String SCREEN_COLUMNS = "Watch for identifiers and row counts";

    private static final int MOST_LISTED = 100;

    /**
     * Returns the columns to test.
     *
     * @throws InvalidInputException if there is none, with the reason for each that was left out
     */
    public List<String> tested() {
        List<String> tested = selectedWhere(testable);
        if (tested.isEmpty()) {
            List<String> reasons = warnings();
            throw new InvalidInputException("There is no column to test. "
                    + (reasons.isEmpty()
                            ? "Include one in the dialog, other than the group and count columns."
                            : String.join(" ", reasons)));
        }
        return tested;
    }

    /** The selected and expected columns that are not tested. */
    public List<String> untested() {
        Set<String> tested = Set.copyOf(selectedWhere(testable));
        return Stream.concat(selectedWhere(column -> true).stream(), vanished().stream())
                .filter(name -> !tested.contains(name))
                .toList();
    }

    private List<String> vanished() {
        Set<String> present = columns().map(ColumnProfile::name).collect(Collectors.toSet());
        return expected.stream()
                .distinct()
                .filter(name -> !present.contains(name))
                .toList();
    }

    /** Names every selected or expected column that is not tested, with the reason and the remedy. */
    public List<String> warnings() {
        Set<String> tested = Set.copyOf(selectedWhere(testable));
        Predicate<ColumnProfile> leftOut = column -> !tested.contains(column.name());
        List<String> text = selectedWhere(leftOut.and(column -> column.content() == ColumnProfile.Content.WORDS));
        List<String> others = selectedWhere(leftOut.and(column -> !text.contains(column.name())));

        String remedy = switchedOff.isEmpty()
                ? "Convert to numbers what should be tested, and exclude the rest in the dialog."
                : "To test more, switch on "
                        + switchedOff.stream().map(Quoting::quote).collect(Collectors.joining(" or "))
                        + " in the dialog's advanced settings. Exclude the rest.";
        return Stream.of(
                        notTested(
                                vanished(),
                                "gone from the input",
                                "Check the nodes before this one, or accept that: reset this node and apply its dialog."),
                        notTested(text, "text", remedy),
                        notTested(others, "of a type that is not tested", remedy))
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
                    + " says? If so, choose it as the count column under Study design in the dialog."
                    + " If not, exclude it or, to test it as a"
                    + " measurement, switch off " + Quoting.quote(SCREEN_COLUMNS) + " in the advanced settings.");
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
