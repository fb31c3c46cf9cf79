package org.august.core.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.multivariate.RowFactorisation.Dependence;
import org.august.core.naming.Quoting;

/**
 * Drops the columns that add nothing to the others, and explains why a sample cannot be fitted. What is dropped depends
 * on the pooled rows alone, so it is the same for every split.
 */
final class ColumnScreen {
    /** A column is collinear if the others leave this share of its spread: files seldom keep more digits. */
    private static final double NEGLIGIBLE_SHARE = 1e-6;

    /** One value this many interquartile ranges from the median can by itself make columns look collinear. */
    private static final double DISTORTING = 1e10;

    /** The square of a value beyond this, in interquartile ranges or in its own unit, could overflow in a sum. */
    private static final double UNSAFE = 1e100;

    private static final int AMPLE_ROWS_PER_COLUMN = 5;
    private static final double LONE_ROW_SHARE = 0.9;

    private final Names samples;
    private final Progress progress;
    private final List<String> names;
    private final List<Extent> extents = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Pool pool;

    /** A column's interquartile range over its distinct values, and the value farthest from their median. */
    private record Extent(double spread, double extreme, double extremeInSpreads) {
        static Extent of(double[] column) {
            double[] sorted = column.clone();
            Arrays.sort(sorted);
            double[] values = IntStream.range(0, sorted.length)
                    .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                    .mapToDouble(i -> sorted[i])
                    .toArray();
            int last = values.length - 1;
            double spread = values[last - last / 4] - values[last / 4];
            double below = values[last / 2] - values[0];
            double above = values[last] - values[last / 2];
            return new Extent(spread, above >= below ? values[last] : values[0], Math.max(below, above) / spread);
        }
    }

    ColumnScreen(Pool all, List<String> columns, Names samples, Progress progress) {
        this.pool = all;
        this.names = new ArrayList<>(columns);
        this.samples = samples;
        this.progress = progress;
        for (double[] column : all.columns()) {
            progress.checkCancelled();
            extents.add(Extent.of(column));
        }
        dropConstants();
        requireRows();
        dropCollinear();
        if (names.size() < 2) {
            throw new InvalidInputException(String.join(" ", warnings) + " That leaves "
                    + (names.isEmpty()
                            ? "no column to test. Choose columns whose values vary."
                            : "only " + quoted(0) + ". Add another column, or use the two-sample test for this one."));
        }
        warnOfFewRows();
    }

    /** The pooled rows in the columns that were kept. */
    Pool pool() {
        return pool;
    }

    List<String> names() {
        return List.copyOf(names);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Why a sample of the given pool, which has this one's columns, has a singular covariance. */
    InvalidInputException refusal(Pool rows, Side side) {
        Members sample = Members.of(rows.counts(side));
        Dependence dependence = new RowFactorisation(new CentredColumns(rows.columns(), sample), sample)
                .firstDependence()
                .orElseThrow();
        refuseIfDistorted(dependence);
        return new InvalidInputException("The column " + describe(dependence) + " in " + samples.of(side)
                + ", though not in both samples together, so no rings can be fitted to " + samples.of(side)
                + ". That may itself be the difference that you seek. Leave the column out of the multivariate test,"
                + " and test it by itself with the two-sample test.");
    }

    /** A row's squared distance over the sample's size is the share of the variance in its direction that it makes. */
    Optional<String> warningOfLoneRow(Side side, double farthestSquaredDistance) {
        return hasAmpleRows(side) && farthestSquaredDistance > LONE_ROW_SHARE * (double) pool.size(side)
                ? Optional.of(
                        "One row of " + samples.of(side) + " lies so far out that it stretches that sample's"
                                + " rings by itself. The p-value is valid, but a difference can be hidden. Check for an outlier.")
                : Optional.empty();
    }

    private boolean hasAmpleRows(Side side) {
        return pool.size(side) >= (long) AMPLE_ROWS_PER_COLUMN * names.size();
    }

    private void dropConstants() {
        int column = 0;
        while (column < names.size()) {
            Extent extent = extents.get(column);
            if (extent.spread() == 0) {
                drop(new Dependence(column, List.of()));
            } else if (extent.extremeInSpreads() > UNSAFE
                    || Math.abs(pool.inOwnUnit(column, extent.extreme())) > UNSAFE) {
                throw tooExtreme(column);
            } else {
                column++;
            }
        }
    }

    private void dropCollinear() {
        Members all = Members.of(pool.totals());
        while (names.size() > 1) {
            progress.checkCancelled();
            CentredColumns centred = new CentredColumns(pool.columns(), all);
            double[] negligible = IntStream.range(0, names.size())
                    .mapToDouble(column -> NEGLIGIBLE_SHARE
                            * Math.min(
                                    extents.get(column).spread(), Math.sqrt(centred.covariance(column, column, all))))
                    .toArray();
            Optional<Dependence> dependence = new RowFactorisation(centred, all).firstDependence(negligible);
            if (dependence.isEmpty()) {
                return;
            }
            refuseIfDistorted(dependence.get());
            drop(dependence.get());
        }
    }

    private void drop(Dependence dependence) {
        int dropped = dependence.column();
        warnings.add("The column " + describe(dependence) + ", so it was left out.");
        pool = pool.withColumns(IntStream.range(0, names.size())
                .filter(column -> column != dropped)
                .boxed()
                .toList());
        names.remove(dropped);
        extents.remove(dropped);
    }

    /** A sample needs two rows more than columns: with just one more, all its rows are equally far from its centre. */
    private void requireRows() {
        Side side = smallerSide();
        int needed = names.size() + 2;
        if (names.size() > 1 && pool.size(side) < needed) {
            throw new InvalidInputException("Too few rows: " + samples.of(side) + " has " + pool.size(side)
                    + " complete rows, and " + names.size() + " columns need at least " + needed
                    + " in each sample. Choose fewer columns, or give the test more rows.");
        }
    }

    private void warnOfFewRows() {
        Side side = smallerSide();
        if (!hasAmpleRows(side)) {
            warnings.add("With only " + pool.size(side) + " rows of " + samples.of(side) + " for " + names.size()
                    + " columns, the p-value is valid but only a large difference will be found. Fewer columns would"
                    + " make the test more sensitive.");
        }
    }

    private Side smallerSide() {
        return pool.size(Side.X) <= pool.size(Side.Y) ? Side.X : Side.Y;
    }

    private void refuseIfDistorted(Dependence dependence) {
        if (!dependence.partners().isEmpty() && extents.get(dependence.column()).extremeInSpreads() > DISTORTING) {
            throw tooExtreme(dependence.column());
        }
    }

    private InvalidInputException tooExtreme(int column) {
        double value = pool.inOwnUnit(column, extents.get(column).extreme());
        return new InvalidInputException("The column " + quoted(column) + " holds the value " + Numbers.number(value, 6)
                + ", which is too extreme for a covariance to be computed. If it stands for a missing value, make it"
                + " one. Otherwise take logarithms or use a larger unit.");
    }

    private String describe(Dependence dependence) {
        List<String> partners = dependence.partners().stream().map(this::quoted).toList();
        return quoted(dependence.column())
                + (partners.isEmpty()
                        ? " is constant"
                        : " is a linear function of " + Quoting.joined(partners) + " (collinear)");
    }

    private String quoted(int column) {
        return Quoting.quote(names.get(column));
    }
}
