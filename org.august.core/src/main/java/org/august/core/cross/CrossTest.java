package org.august.core.cross;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;
import org.august.core.PValueMethod;
import org.august.core.Progress;
import org.august.core.explanation.Names;
import org.august.core.format.Numbers;
import org.august.core.outcome.ValueScale;

/**
 * The test of whether two samples of whole rows come from the same joint distribution, by cross symmetries.
 *
 * <pre>{@code
 * CrossResult result = CrossTest.withDefaults().test(rowsOfX, rowsOfY);
 * }</pre>
 *
 * <p>Each column is ranked in the pooled data. The test looks at the location, spread and shape of every column, and at
 * the products of scores across columns, and combines all these terms into one p-value. Its result says which columns
 * differ, and which pairs go together differently.
 *
 * <p>Instances are immutable and thread-safe, and leave arrays untouched. The same data and settings give the same
 * p-value in any row order, with the samples swapped, after any increasing transformation of a column, and on any number
 * of threads. A setting or a sample that cannot be used raises an {@link InvalidInputException}.
 *
 * @since 1.1
 */
public final class CrossTest {
    /** The most columns. The terms, and the time for each row, grow with the square of their number. */
    public static final int MAX_COLUMNS = 100;

    private static final int FEWEST_ROWS = Depth.minimumSize(1);
    private static final CrossTest DEFAULTS = new CrossTest(AugustTest.withDefaults());

    private final AugustTest settings;

    private CrossTest(AugustTest settings) {
        this.settings = settings;
    }

    /** Returns the test with an automatic method and draws, which drops incomplete rows and uses every processor. */
    public static CrossTest withDefaults() {
        return DEFAULTS;
    }

    /**
     * Returns this test with a method for its p-value, which cannot be the exact one. The automatic method is the limit
     * where that is accurate or permutations would take too long, and permutation otherwise.
     */
    public CrossTest withPValueMethod(PValueMethod method) {
        if (method == PValueMethod.EXACT) {
            throw new InvalidInputException(
                    "The cross test has no exact p-value. Choose the automatic, permutation or asymptotic one.");
        }
        return new CrossTest(settings.withPValueMethod(method));
    }

    /** Returns this test with at most so many permutations. It stops early only where the p-value is above 0.1. */
    public CrossTest withDraws(int draws) {
        return new CrossTest(settings.withDraws(draws));
    }

    /** As {@link AugustTest#withResolution}: automatic draws grow until the p-value can fall well below this level. */
    public CrossTest withResolution(double smallestLevel) {
        return new CrossTest(settings.withResolution(smallestLevel));
    }

    /** Returns this test with a seed for its permutations. */
    public CrossTest withSeed(long seed) {
        return new CrossTest(settings.withSeed(seed));
    }

    /** Returns this test with a treatment of the rows that hold a missing value. */
    public CrossTest withMissingValues(MissingValues missing) {
        return new CrossTest(settings.withMissingValues(missing));
    }

    /** Returns this test with at most so many threads, the calling one included. All have ended when a test returns. */
    public CrossTest withThreads(int threads) {
        return new CrossTest(settings.withThreads(threads));
    }

    /** Returns the treatment of the rows that hold a missing value. */
    public MissingValues missingValues() {
        return settings.missingValues();
    }

    /** Returns the most threads that a test uses. */
    public int threads() {
        return settings.threads();
    }

    /** Tests two arrays of rows of numbers. The columns are called "column 1", "column 2" and so on. */
    public CrossResult test(double[][] x, double[][] y) {
        CrossSample first = CrossSample.of(requireNonNull(x, "x"));
        List<String> columns = IntStream.rangeClosed(1, first.columnCount())
                .mapToObj(number -> "column " + number)
                .toList();
        return test(
                columns,
                Collections.nCopies(columns.size(), ValueScale.NUMBERS),
                new Names("", "the first sample", "the second sample"),
                first,
                CrossSample.of(requireNonNull(y, "y")),
                Progress.NONE);
    }

    /**
     * Tests two samples, reporting progress until done or cancelled.
     *
     * @param columns the name of each column
     * @param scales what each column's values stand for, such as numbers, dates or ordered levels
     * @param names what messages call the samples
     */
    public CrossResult test(
            List<String> columns,
            List<ValueScale> scales,
            Names names,
            CrossSample x,
            CrossSample y,
            Progress progress) {
        if (scales.size() != columns.size()) {
            throw new InvalidInputException("There are " + columns.size() + " columns but " + scales.size()
                    + " scales. Give one scale for each column.");
        }
        requireUsable(requireNonNull(x, "x"), names.x(), columns.size());
        requireUsable(requireNonNull(y, "y"), names.y(), columns.size());
        if (x.hasUnits() != y.hasUnits()) {
            throw new InvalidInputException("Only one sample has units. Give them for both, or for neither.");
        }
        return new CrossAnalysis(settings, columns, scales, x, y).run(requireNonNull(progress, "progress"));
    }

    private void requireUsable(CrossSample sample, String name, int columns) {
        if (sample.columnCount() != columns) {
            throw new InvalidInputException("The rows of " + name + " have " + sample.columnCount() + " values, but"
                    + " there are " + columns + " columns. Give both samples the same columns.");
        }
        String incomplete = Numbers.count(sample.missing()) + " with a missing value";
        if (sample.missing() > 0 && missingValues() == MissingValues.FAIL) {
            throw new InvalidInputException("Incomplete rows: " + name + " has " + incomplete
                    + ". Fill or remove them, or let the test drop such rows.");
        }
        if (sample.size() < FEWEST_ROWS) {
            throw new InvalidInputException("Too few complete rows: " + name + " has " + sample.size()
                    + (sample.missing() == 0 ? "" : ", besides " + incomplete) + ". The test needs " + FEWEST_ROWS
                    + " in each sample, so give it more rows"
                    + (sample.missing() == 0 ? "." : ", or leave out the columns that are often missing."));
        }
    }
}
