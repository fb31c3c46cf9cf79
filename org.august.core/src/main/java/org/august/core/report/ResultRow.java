package org.august.core.report;

import static org.august.core.report.OutputColumn.Type.BOOLEAN;
import static org.august.core.report.OutputColumn.Type.INTEGER;
import static org.august.core.report.OutputColumn.Type.LONG;
import static org.august.core.report.OutputColumn.Type.NUMBER;
import static org.august.core.report.OutputColumn.Type.P_VALUE;
import static org.august.core.report.OutputColumn.Type.TEXT;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.outcome.Finding;
import org.august.core.outcome.Gap;
import org.jspecify.annotations.Nullable;

/** A row of the Results table. */
record ResultRow(Outcome outcome, Criterion criterion) {

    static final List<Field<ResultRow>> FIELDS = List.of(
            Field.of(
                    "status",
                    "Status",
                    TEXT,
                    "\"ok\" if the test ran, else \"skipped\".",
                    row -> row.outcome instanceof Outcome.Completed ? "ok" : "skipped"),
            Field.of(
                    "significant",
                    "Significant",
                    BOOLEAN,
                    "Whether the adjusted p-value is at most the level.",
                    ifRan(test -> test.verdict().significant())),
            Field.of(
                    "pValue",
                    "p-value",
                    P_VALUE,
                    "The p-value before any adjustment for many tests. Never 0.",
                    ifRan(test -> test.significance().value())),
            Field.of(
                    "adjustedPValue",
                    "Adjusted p-value",
                    P_VALUE,
                    "The p-value adjusted for the number of tests that ran.",
                    ifRan(test -> test.verdict().adjustedPValue())),
            Field.of(
                    "statistic",
                    "Statistic",
                    NUMBER,
                    "The AUGUST statistic S, which is at most 1, Pearson's, or the cross test's. For the size of a difference, see Gap.",
                    ifRan(Outcome.Completed::statistic)),
            Field.of("finding", "Finding", TEXT, "The result in plain words.", ifRan(Outcome.Completed::finding)),
            Field.of(
                    "topSymmetry",
                    "Top symmetry",
                    INTEGER,
                    "The symmetry that contributes most to the statistic.",
                    ifAugust(Outcome.Tested::topSymmetry)),
            Field.of("nX", "Size X", LONG, "The observations of X that were used.", row -> row.outcome
                    .sizes()
                    .nX()),
            Field.of("nY", "Size Y", LONG, "The observations of Y that were used.", row -> row.outcome
                    .sizes()
                    .nY()),
            Field.of(
                    "missingX",
                    "Missing X",
                    LONG,
                    "The observations of X that were dropped as missing.",
                    row -> row.outcome.sizes().missingX()),
            Field.of(
                    "missingY",
                    "Missing Y",
                    LONG,
                    "The observations of Y that were dropped as missing.",
                    row -> row.outcome.sizes().missingY()),
            Field.of(
                    "depth",
                    "Depth",
                    INTEGER,
                    "The depth that was used, or that decided among all.",
                    ifAugust(Outcome.Tested::depth)),
            Field.of(
                    "log10PValue",
                    "log10 p-value",
                    NUMBER,
                    "The logarithm of the p-value, accurate even below 1e-308.",
                    ifRan(test -> test.significance().log10())),
            Field.of(
                    "log10AdjustedPValue",
                    "log10 adjusted p-value",
                    NUMBER,
                    "The logarithm of the adjusted p-value.",
                    ifRan(test -> test.verdict().log10AdjustedPValue())),
            Field.of(
                    "pValueMethod",
                    "p-value method",
                    TEXT,
                    "\"exact\", \"permutation\" or \"asymptotic\".",
                    ifRan(test -> test.significance().method().name().toLowerCase(Locale.ROOT))),
            Field.of(
                    "draws",
                    "Draws",
                    INTEGER,
                    "The number of permutations, if any were drawn.",
                    ifDrawn(PValue::draws)),
            Field.of("seed", "Seed", LONG, "The seed of the permutations, if any were drawn.", ifDrawn(PValue::seed)),
            Field.of(
                    "monteCarloError",
                    "Monte Carlo error",
                    P_VALUE,
                    "The standard error of a permutation p-value.",
                    ifDrawn(PValue::monteCarloError)),
            Field.of("alpha", "Level", NUMBER, "The significance level.", row -> row.criterion.alpha()),
            Field.of(
                    "adjustment",
                    "Adjustment",
                    TEXT,
                    "\"holm\", \"bonferroni\", \"bh\" or \"none\".",
                    row -> row.criterion.adjustment().key()),
            Field.of(
                    "message",
                    "Message",
                    TEXT,
                    "Why the test was skipped, or cautions and notes on its result. May be empty.",
                    row -> row.outcome.message()),
            Field.of(
                    "kind",
                    "Kind",
                    TEXT,
                    "\"number\", \"date\", \"time\", \"ordered\", \"category\", or \"missing\" for the share of missing values.",
                    ifRan(Outcome.Completed::kind)),
            Field.of(
                    "conclusion",
                    "Conclusion",
                    TEXT,
                    "\"different\", \"negligible\" or \"undecided\".",
                    ifRan(test -> test.conclusion().key())),
            Field.of(
                    "gap",
                    "Gap",
                    NUMBER,
                    "The size of the difference: the most by which the samples' shares of any one range, or set of categories, differ, from 0 to 1.",
                    ofGap(Gap::value)),
            Field.of("gapLower", "Gap lower", NUMBER, "The lower end of the gap's 95% interval.", ofGap(Gap::lower)),
            Field.of("gapUpper", "Gap upper", NUMBER, "The upper end of the gap's 95% interval.", ofGap(Gap::upper)),
            Field.of(
                    "findingShareX",
                    "Finding share X",
                    NUMBER,
                    "The share of X that the finding quotes, from 0 to 1.",
                    ofFinding(Finding::shareX)),
            Field.of(
                    "findingShareY",
                    "Finding share Y",
                    NUMBER,
                    "The share of Y that the finding quotes, from 0 to 1.",
                    ofFinding(Finding::shareY)),
            Field.of(
                    "minGap",
                    "Minimum gap",
                    NUMBER,
                    "A gap surely under this is negligible; 0 if none was set.",
                    row -> row.criterion.minGap()),
            Field.of(
                    "cautions",
                    "Cautions",
                    TEXT,
                    "The keys of the reasons to distrust the result, which the message explains. May be empty.",
                    row -> row.outcome.cautions().stream()
                            .map(caution -> caution.kind().key())
                            .toList()),
            Field.of(
                    "method",
                    "Test method",
                    TEXT,
                    "\"august\" (the paper's test), \"broad\", \"rings\", \"cross\" or \"pearson\".",
                    ifRan(Outcome.Completed::method)),
            Field.of(
                    "design",
                    "Design",
                    TEXT,
                    "The units and weights that the test allowed for. Empty for independent rows.",
                    ifRan(test -> test.sampling().description())),
            Field.of(
                    "effectiveSizeX",
                    "Effective size X",
                    NUMBER,
                    "How many independent, unweighted rows X is worth.",
                    ifRan(test -> test.sampling().effectiveSizeX(test.sizes().nX()))),
            Field.of(
                    "effectiveSizeY",
                    "Effective size Y",
                    NUMBER,
                    "How many independent, unweighted rows Y is worth.",
                    ifRan(test -> test.sampling().effectiveSizeY(test.sizes().nY()))));

    static Stream<ResultRow> of(Report report) {
        return report.outcomes().stream().map(outcome -> new ResultRow(outcome, report.criterion()));
    }

    Subject subject() {
        return outcome.subject();
    }

    private static Function<ResultRow, @Nullable Object> ifRan(Function<Outcome.Completed, @Nullable Object> cell) {
        return row -> row.outcome instanceof Outcome.Completed test ? cell.apply(test) : null;
    }

    private static Function<ResultRow, @Nullable Object> ifAugust(Function<Outcome.Tested, Object> cell) {
        return row -> row.outcome instanceof Outcome.Tested test ? cell.apply(test) : null;
    }

    private static Function<ResultRow, @Nullable Object> ofGap(Function<Gap, Object> cell) {
        return ifRan(test -> test.gap().map(cell).orElse(null));
    }

    private static Function<ResultRow, @Nullable Object> ofFinding(Function<Finding, OptionalDouble> cell) {
        return ifRan(test -> {
            OptionalDouble share = cell.apply(test.findingWithShares());
            return share.isPresent() ? share.getAsDouble() : null;
        });
    }

    private static Function<ResultRow, @Nullable Object> ifDrawn(Function<PValue, Object> cell) {
        return row -> row.outcome instanceof Outcome.Completed test
                        && test.significance().method() == PValueMethod.PERMUTATION
                ? cell.apply(test.significance())
                : null;
    }
}
