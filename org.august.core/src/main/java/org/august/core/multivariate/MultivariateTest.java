package org.august.core.multivariate;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.MissingValues;
import org.august.core.Progress;
import org.august.core.explanation.Names;
import org.august.core.format.Numbers;

/**
 * The AUGUST test of whether two samples of whole rows come from the same joint distribution, by mutual Mahalanobis
 * distance (Brown and Zhang, arXiv:2109.14013).
 *
 * <pre>{@code
 * MultivariateResult result = MultivariateTest.withDefaults().test(rowsOfX, rowsOfY);
 * }</pre>
 *
 * <p>Every row is measured by its Mahalanobis distance from the centre of X, and again from the centre of Y. The
 * statistic is the larger of the two AUGUST statistics of those distances. The p-value is by permutation, with both
 * means and covariances refitted on every draw.
 *
 * <p>Instances are immutable and thread-safe, and leave arrays untouched. The same data and settings give the same
 * result in any row order, with the samples swapped, and on any number of threads. A setting or a sample that cannot be
 * used raises an {@link InvalidInputException}.
 */
public final class MultivariateTest {
    /** The most columns. */
    public static final int MAX_COLUMNS = 100;

    /** The most values in one sample's distinct rows: their number times the number of columns. */
    public static final int MAX_VALUES = 5_000_000;

    /** A sample needs two rows more than it has columns, and there are at least two columns. */
    private static final int FEWEST_ROWS = 4;

    private static final MultivariateTest DEFAULTS = new MultivariateTest(AugustTest.withDefaults());

    private final AugustTest settings;

    private MultivariateTest(AugustTest settings) {
        this.settings = settings;
    }

    /** The test with automatic depth and draws, which drops incomplete rows and uses every processor. */
    public static MultivariateTest withDefaults() {
        return DEFAULTS;
    }

    /** With a depth from 1 to 6. It is lowered, with a warning, only if a sample is too small for it. */
    public MultivariateTest withDepth(int depth) {
        return withDepth(Depth.of(depth));
    }

    /** With a fixed depth or the automatic one, which here is 2, or 1 where a sample has under 14 rows. */
    public MultivariateTest withDepth(Depth depth) {
        if (depth == Depth.ALL) {
            throw new InvalidInputException(
                    "The multivariate test cannot try all depths at once. Choose auto or a depth from 1 to 6.");
        }
        if (depth == Depth.BROAD) {
            throw new InvalidInputException("The broad test is for one column at a time, and the multivariate test has"
                    + " no such form. Choose auto or a depth from 1 to 6.");
        }
        return new MultivariateTest(settings.withDepth(depth));
    }

    /** With at most this many draws. The test stops early only where the p-value is above 0.1. */
    public MultivariateTest withDraws(int draws) {
        return new MultivariateTest(settings.withDraws(draws));
    }

    /**
     * With at most 9,999 draws, or 999 where the distinct rows hold over 20,000 values, and more where
     * {@link #withResolution} calls for them.
     */
    public MultivariateTest withAutomaticDraws() {
        return new MultivariateTest(settings.withAutomaticDraws());
    }

    /** As {@link AugustTest#withResolution}: automatic draws grow until the p-value can fall well below this level. */
    public MultivariateTest withResolution(double smallestLevel) {
        return new MultivariateTest(settings.withResolution(smallestLevel));
    }

    /** With the given seed for the random draws. */
    public MultivariateTest withSeed(long seed) {
        return new MultivariateTest(settings.withSeed(seed));
    }

    /** With the given treatment of rows that hold a missing or infinite value. */
    public MultivariateTest withMissingValues(MissingValues missing) {
        return new MultivariateTest(settings.withMissingValues(missing));
    }

    /** With at most this many threads, the calling one included. All have ended when a test returns. */
    public MultivariateTest withThreads(int threads) {
        return new MultivariateTest(settings.withThreads(threads));
    }

    public Depth depth() {
        return settings.depth();
    }

    public long seed() {
        return settings.seed();
    }

    public MissingValues missingValues() {
        return settings.missingValues();
    }

    public int threads() {
        return settings.threads();
    }

    /** Tests two arrays of rows. The columns are called "column 1", "column 2" and so on. */
    public MultivariateResult test(double[][] x, double[][] y) {
        MultivariateSample first = MultivariateSample.of(x);
        List<String> columns = IntStream.rangeClosed(1, first.columnCount())
                .mapToObj(number -> "column " + number)
                .toList();
        return test(columns, first, MultivariateSample.of(y), Progress.NONE);
    }

    /** Tests two samples with the given columns, reporting progress until done or cancelled. */
    public MultivariateResult test(
            List<String> columns, MultivariateSample x, MultivariateSample y, Progress progress) {
        return test(columns, "the first sample", x, "the second sample", y, progress);
    }

    /** Tests two samples, which messages and warnings call by the given names. */
    public MultivariateResult test(
            List<String> columns,
            String nameX,
            MultivariateSample x,
            String nameY,
            MultivariateSample y,
            Progress progress) {
        Objects.requireNonNull(nameX, "nameX");
        Objects.requireNonNull(nameY, "nameY");
        Objects.requireNonNull(progress, "progress");
        requireUsable(x, nameX, columns.size());
        requireUsable(y, nameY, columns.size());
        return new JointAnalysis(settings, columns, new Names("", nameX, nameY), x, y, progress).run();
    }

    private void requireUsable(MultivariateSample sample, String name, int columns) {
        if (sample.columnCount() != columns) {
            throw new InvalidInputException("The rows of " + name + " have " + sample.columnCount() + " values, but"
                    + " there are " + columns + " columns. Give both samples the same columns.");
        }
        String incomplete = Numbers.count(sample.missing()) + " with a missing or infinite value";
        if (sample.missing() > 0 && missingValues() == MissingValues.FAIL) {
            throw new InvalidInputException("Incomplete rows: " + name + " has " + incomplete
                    + ". Fill or remove them, or let the test drop such rows.");
        }
        if (sample.size() < FEWEST_ROWS) {
            throw new InvalidInputException("Too few complete rows: " + name + " has " + sample.size()
                    + (sample.missing() == 0 ? "" : ", besides " + incomplete) + ". The test needs two rows more than"
                    + " it has columns, so give it more rows"
                    + (sample.missing() == 0 ? "." : ", or leave out the columns that are often missing."));
        }
    }
}
