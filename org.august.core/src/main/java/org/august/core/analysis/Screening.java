package org.august.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.august.core.Progress;
import org.august.core.concurrent.Schedule;
import org.august.core.data.ColumnPair;
import org.august.core.data.Pairing;
import org.august.core.data.ReadPlan;
import org.august.core.data.SortedColumn;
import org.august.core.diagnostics.ColumnChecks;
import org.august.core.diagnostics.IdentifierSign;
import org.august.core.outcome.Caution;
import org.jspecify.annotations.Nullable;

/**
 * Checks the columns before they are tested, and mends what it is allowed to.
 *
 * @param tiesRoundOff whether values that differ only by round-off are made equal
 * @param mayLeaveOut whether the column of a given name is left out if it is an identifier
 */
public record Screening(boolean tiesRoundOff, Predicate<String> mayLeaveOut) {

    /**
     * The samples of a test.
     *
     * @param weighted the same samples with their weights as counts; without weights, just the same
     * @param leftOut whether the column is left out. The first caution then gives the reason.
     */
    record Candidate(ColumnPair pair, ColumnPair weighted, List<Caution> cautions, boolean leftOut) {}

    private record Checked(
            String name,
            @Nullable IdentifierSign identifier,
            List<ColumnPair> pairs,
            List<ColumnPair> weighted,
            List<List<Caution>> cautions) {}

    /** Returns the tests column by column, and within a column in the order of the pairings. */
    List<Candidate> candidates(
            ReadPlan plan, List<SortedColumn> columns, List<Pairing> pairings, int threads, Progress progress) {
        List<Checked> checked = Schedule.map(
                columns.size(), threads, progress, (index, unused, own) -> check(plan, columns.get(index), pairings));
        // With nothing else to test, the user must have meant these columns, unless their names say otherwise.
        boolean anyOther = checked.stream().anyMatch(column -> !isUnwanted(column));
        List<Candidate> candidates = new ArrayList<>();
        for (Checked column : checked) {
            IdentifierSign identifier = column.identifier();
            boolean leftOut = isUnwanted(column) && (anyOther || identifier == IdentifierSign.NAME);
            for (int test = 0; test < pairings.size(); test++) {
                // The other cautions would only distract from the advice to leave an identifier out.
                List<Caution> cautions =
                        identifier == null ? column.cautions().get(test) : List.of(identifier.caution(leftOut));
                candidates.add(new Candidate(
                        column.pairs().get(test), column.weighted().get(test), cautions, leftOut));
            }
        }
        return candidates;
    }

    private boolean isUnwanted(Checked column) {
        return column.identifier() != null && mayLeaveOut.test(column.name());
    }

    private Checked check(ReadPlan plan, SortedColumn column, List<Pairing> pairings) {
        ColumnChecks checks = new ColumnChecks(column, plan, tiesRoundOff);
        List<ColumnPair> pairs = checks.column().pairs(pairings);
        return new Checked(
                column.name(),
                checks.identifier().orElse(null),
                pairs,
                plan.design().weightColumn() == null
                        ? pairs
                        : checks.column().weighted().pairs(pairings),
                pairings.stream().map(checks::cautions).toList());
    }
}
