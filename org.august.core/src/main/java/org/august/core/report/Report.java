package org.august.core.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * All that one run found. Immutable, and free of the rows.
 *
 * @param criterion the level and the adjustment behind the verdicts
 * @param outcomes one for each test, column by column and within a column in the order of the groups
 * @param warnings what concerns the run as a whole, such as rows without a group
 */
public record Report(Criterion criterion, List<Outcome> outcomes, List<String> warnings) {

    private static final int MOST_MESSAGES = 5;

    private static final Comparator<Outcome.Tested> STRONGEST_FIRST = Comparator.<Outcome.Tested>comparingDouble(
                    test -> test.significance().log10())
            .thenComparingDouble(test -> -test.statistic());

    /** Copies the lists. */
    public Report {
        outcomes = List.copyOf(outcomes);
        warnings = List.copyOf(warnings);
    }

    /**
     * Returns this report with more warnings ahead of its own, such as those of reading the input.
     *
     * @since 1.1
     */
    public Report withLeadingWarnings(List<String> leading) {
        return new Report(
                criterion,
                outcomes,
                Stream.concat(leading.stream(), warnings.stream()).distinct().toList());
    }

    /** Returns the outcomes of the tests that ran, in order. */
    public List<Outcome.Tested> tested() {
        return outcomes.stream()
                .filter(Outcome.Tested.class::isInstance)
                .map(Outcome.Tested.class::cast)
                .toList();
    }

    /** Returns the outcomes by ascending p-value, among equals by descending statistic, and the skipped ones last. */
    public List<Outcome> ranked() {
        return Stream.<Outcome>concat(
                        tested().stream().sorted(STRONGEST_FIRST),
                        outcomes.stream().filter(Outcome.Skipped.class::isInstance))
                .toList();
    }

    /** Returns the number of tests that ran, which is the size of the family for the adjustment. */
    public int testedCount() {
        return tested().size();
    }

    /** Returns the number of tests that found a difference. */
    public int significantCount() {
        return (int)
                tested().stream().filter(test -> test.verdict().significant()).count();
    }

    /** Returns the run in one line, such as "3 of 12 tests found a difference at level 0.05 (Holm adjustment)." */
    public String summary() {
        int tested = testedCount();
        int skipped = outcomes.size() - tested;
        String level = " at level "
                + BigDecimal.valueOf(criterion.alpha()).stripTrailingZeros().toPlainString();
        String found;
        if (tested == 0) {
            found = "No test could run, so nothing was compared";
        } else if (tested == 1) {
            found = "The test found " + (significantCount() == 1 ? "a" : "no") + " difference" + level;
        } else {
            String adjustment = criterion.adjustment() == Adjustment.NONE
                    ? "no"
                    : criterion.adjustment().label();
            found = String.format(
                    Locale.ROOT,
                    "%,d of %,d tests found a difference%s (%s adjustment)",
                    significantCount(),
                    tested,
                    level,
                    adjustment);
        }
        return skipped == 0 ? found + "." : String.format(Locale.ROOT, "%s; %,d skipped.", found, skipped);
    }

    /** Returns the warnings of the run and then the messages of its tests: the first few, and a count of the others. */
    public List<String> allWarnings() {
        List<String> all = new ArrayList<>(warnings);
        int messages = 0;
        for (Outcome outcome : outcomes) {
            String message = outcome.message();
            if (message.isEmpty() || ++messages > MOST_MESSAGES) {
                continue;
            }
            String title = outcome.subject().title();
            String prefix = outcome instanceof Outcome.Skipped ? "Skipped " + title + ". " : title + ". ";
            all.add(outcomes.size() == 1 && outcome instanceof Outcome.Tested ? message : prefix + message);
        }
        if (messages > MOST_MESSAGES) {
            all.add("Messages for " + (messages - MOST_MESSAGES) + " more of the tests are in the results.");
        }
        return List.copyOf(all);
    }
}
