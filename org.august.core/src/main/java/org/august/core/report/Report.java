package org.august.core.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.august.core.format.Numbers;
import org.august.core.outcome.Conclusion;

/**
 * All that one run found. Immutable, and free of the rows.
 *
 * @param criterion the level and the adjustment behind the verdicts
 * @param outcomes one for each test, column by column and within a column in the order of the groups
 * @param warnings what concerns the run as a whole, such as rows without a group
 * @param untestedColumns the columns that were left out and have no outcome, such as free text. Since 1.1.
 */
public record Report(Criterion criterion, List<Outcome> outcomes, List<String> warnings, List<String> untestedColumns) {

    private static final Comparator<Outcome.Completed> STRONGEST_FIRST = Comparator.comparing(
                    Outcome.Completed::conclusion)
            .thenComparingDouble(test -> test.significance().log10())
            .thenComparingDouble(test -> -(test instanceof Outcome.Tested
                    ? test.statistic()
                    : test.gap().orElseThrow().value()));

    /** Copies the lists. */
    public Report {
        Objects.requireNonNull(criterion, "criterion");
        outcomes = List.copyOf(outcomes);
        warnings = List.copyOf(warnings);
        untestedColumns = List.copyOf(untestedColumns);
    }

    /** Makes a report of a run that left out no column. */
    public Report(Criterion criterion, List<Outcome> outcomes, List<String> warnings) {
        this(criterion, outcomes, warnings, List.of());
    }

    /**
     * Returns this report with more columns that were left out, for the summary to count. The reason belongs in a warning.
     *
     * @since 1.1
     */
    public Report withUntestedColumns(List<String> more) {
        return new Report(
                criterion,
                outcomes,
                warnings,
                Stream.concat(untestedColumns.stream(), more.stream())
                        .distinct()
                        .toList());
    }

    /**
     * Returns the columns that were left out, and then those whose every test was skipped.
     *
     * @since 1.1
     */
    public List<String> allUntestedColumns() {
        Set<String> tested = only(Outcome.Completed.class)
                .map(test -> test.subject().column())
                .collect(Collectors.toSet());
        Stream<String> skipped =
                only(Outcome.Skipped.class).map(test -> test.subject().column());
        return Stream.concat(untestedColumns.stream(), skipped.filter(column -> !tested.contains(column)))
                .distinct()
                .toList();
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
                Stream.concat(leading.stream(), warnings.stream()).distinct().toList(),
                untestedColumns);
    }

    /**
     * Returns the outcomes of the tests that ran, in order.
     *
     * @since 1.1
     */
    public List<Outcome.Completed> completed() {
        return only(Outcome.Completed.class).toList();
    }

    /** Returns the outcomes of the tests that ran with the AUGUST statistic, in order. */
    public List<Outcome.Tested> tested() {
        return only(Outcome.Tested.class).toList();
    }

    /**
     * Returns the outcomes by conclusion (different, undecided, negligible), then by ascending p-value, then by
     * descending size (S, or the gap of a test that has no S). The skipped ones come last.
     */
    public List<Outcome> ranked() {
        return Stream.<Outcome>concat(
                        only(Outcome.Completed.class).sorted(STRONGEST_FIRST), only(Outcome.Skipped.class))
                .toList();
    }

    /** Returns the number of tests that ran, which is the size of the family for the adjustment. */
    public int testedCount() {
        return completed().size();
    }

    /** Returns the number of significant tests, including any whose difference is negligible. */
    public int significantCount() {
        return (int) only(Outcome.Completed.class)
                .filter(test -> test.verdict().significant())
                .count();
    }

    /**
     * Returns the number of tests with a conclusion.
     *
     * @since 1.1
     */
    public int count(Conclusion conclusion) {
        Objects.requireNonNull(conclusion, "conclusion");
        return (int) only(Outcome.Completed.class)
                .filter(test -> test.conclusion() == conclusion)
                .count();
    }

    /** Returns the run in one line, such as "3 of 12 tests found a difference at level 0.05 (Holm adjustment)." */
    public String summary() {
        int tested = testedCount();
        int skipped = outcomes.size() - tested;
        String found = tested == 0
                ? "No test could run, so nothing was compared"
                : tested == 1 ? summaryOfOne() : summaryOfSeveral(tested);
        int untested = tested == 0 && untestedColumns.isEmpty()
                ? 0
                : allUntestedColumns().size();
        return found
                + (skipped == 0 ? "." : "; " + Numbers.count(skipped) + " skipped.")
                + (untested == 0
                        ? ""
                        : " " + Numbers.count(untested) + (untested == 1 ? " column was" : " columns were")
                                + " not tested.");
    }

    private String summaryOfOne() {
        return switch (completed().get(0).conclusion()) {
            case DIFFERENT -> "The test found a difference" + atLevel();
            case NEGLIGIBLE -> "The test found any difference to be negligible" + underMinimum();
            case UNDECIDED ->
                "The test found no difference" + atLevel()
                        + (criterion.minGap() == 0 ? "" : ", but cannot show that the samples are alike");
        };
    }

    private String summaryOfSeveral(int tested) {
        Adjustment adjustment = criterion.adjustment();
        String found = Numbers.count(count(Conclusion.DIFFERENT)) + " of " + Numbers.count(tested)
                + " tests found a difference" + atLevel() + " ("
                + (adjustment == Adjustment.NONE ? "no" : adjustment.label()) + " adjustment)";
        return criterion.minGap() == 0
                ? found
                : found + "; " + Numbers.count(count(Conclusion.NEGLIGIBLE)) + " negligible" + underMinimum() + "; "
                        + Numbers.count(count(Conclusion.UNDECIDED)) + " undecided";
    }

    private String atLevel() {
        return " at level "
                + BigDecimal.valueOf(criterion.alpha()).stripTrailingZeros().toPlainString();
    }

    private String underMinimum() {
        return " (gap under " + Numbers.exactPoints(criterion.minGap()) + ")";
    }

    <T extends Outcome> Stream<T> only(Class<T> type) {
        return outcomes.stream().filter(type::isInstance).map(type::cast);
    }

    /**
     * Returns the warnings of the run and then the messages of its tests: the first few, each said once, and a count of
     * the others that names those which were skipped.
     */
    public List<String> allWarnings() {
        return Stream.concat(warnings.stream(), Messages.of(outcomes).stream()).toList();
    }
}
