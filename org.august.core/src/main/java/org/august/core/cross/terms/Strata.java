package org.august.core.cross.terms;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.august.core.resampling.Relabelling;
import org.august.core.resampling.StratifiedSampler;

/**
 * What may be relabelled, as strata of items. The units that lie wholly in one sample are the items of the first stratum.
 * Each unit with rows in both samples is another, whose items are its distinct rows. Independent rows are one such unit.
 * Labels say how many copies of each item are in the drawn sample. That is the smaller one, which is quicker and makes a
 * swap of the samples change nothing.
 */
public final class Strata {
    private final boolean drawsX;
    private final int wholeUnits;
    private final int unmatchedUnits;
    private final int[] firstRows;
    private final int[] endRows;
    private final long[] copies;
    private final long[] observed;
    private final int[] firstOfStratum;
    private final long[] sizes;

    public Strata(PooledRows rows) {
        drawsX = Arrays.stream(rows.countsX()).sum()
                <= Arrays.stream(rows.countsY()).sum();
        long[] drawn = drawsX ? rows.countsX() : rows.countsY();
        long[] other = drawsX ? rows.countsY() : rows.countsX();
        int[] starts = rows.unitStarts();
        int[] onlyDrawn = units(starts, unit -> !has(other, starts, unit));
        int[] onlyOther = units(starts, unit -> !has(drawn, starts, unit));
        int[] split = units(starts, unit -> has(drawn, starts, unit) && has(other, starts, unit));
        boolean matched = onlyDrawn.length > 0 && onlyOther.length > 0;
        int[] whole = matched
                ? IntStream.concat(Arrays.stream(onlyDrawn), Arrays.stream(onlyOther))
                        .sorted()
                        .toArray()
                : new int[0];
        wholeUnits = whole.length;
        unmatchedUnits = matched ? 0 : onlyDrawn.length + onlyOther.length;

        firstRows = IntStream.concat(
                        Arrays.stream(whole).map(unit -> starts[unit]),
                        Arrays.stream(split).flatMap(unit -> IntStream.range(starts[unit], starts[unit + 1])))
                .toArray();
        endRows = new int[firstRows.length];
        copies = new long[firstRows.length];
        observed = new long[firstRows.length];
        for (int item = 0; item < firstRows.length; item++) {
            int row = firstRows[item];
            endRows[item] = item < wholeUnits ? starts[whole[item] + 1] : row + 1;
            copies[item] = item < wholeUnits ? 1 : drawn[row] + other[row];
            observed[item] = item < wholeUnits ? Math.min(1, drawn[row]) : drawn[row];
        }

        int[] lengths = IntStream.concat(
                        IntStream.of(wholeUnits).filter(count -> count > 0),
                        Arrays.stream(split).map(unit -> starts[unit + 1] - starts[unit]))
                .toArray();
        firstOfStratum = new int[lengths.length + 1];
        sizes = new long[lengths.length];
        for (int stratum = 0; stratum < lengths.length; stratum++) {
            firstOfStratum[stratum + 1] = firstOfStratum[stratum] + lengths[stratum];
            sizes[stratum] =
                    Arrays.stream(observed, first(stratum), first(stratum + 1)).sum();
        }
    }

    private static int[] units(int[] starts, IntPredicate wanted) {
        return IntStream.range(0, starts.length - 1).filter(wanted).toArray();
    }

    private static boolean has(long[] counts, int[] starts, int unit) {
        return Arrays.stream(counts, starts[unit], starts[unit + 1]).anyMatch(count -> count > 0);
    }

    /** Whether the drawn sample is X. */
    public boolean drawsX() {
        return drawsX;
    }

    /** The labels that the data has, in an array that must not be changed. */
    public long[] observed() {
        return observed;
    }

    /** The number of units that lie wholly in one sample, if the other has none like them. They are no items. */
    public int unmatchedUnits() {
        return unmatchedUnits;
    }

    /** No p-value by permutation can be expected below this. */
    public double smallestPValue() {
        return StratifiedSampler.smallestPValue(copies, firstOfStratum, sizes);
    }

    private long total(int stratum) {
        return Arrays.stream(copies, first(stratum), first(stratum + 1)).sum();
    }

    /** A relabelling for one thread. */
    public Relabelling<long[]> newSampler() {
        return new StratifiedSampler(copies, firstOfStratum, sizes);
    }

    /** The number of strata. */
    int count() {
        return sizes.length;
    }

    /** The index of a stratum's first item. Its items end where those of the next start. */
    int first(int stratum) {
        return firstOfStratum[stratum];
    }

    /** How many copies a stratum gives to the drawn sample. */
    long drawnFrom(int stratum) {
        return sizes[stratum];
    }

    /** The copies that go to whichever sample takes fewer, over all strata. The limit improves as these grow. */
    long minorityCopies() {
        return IntStream.range(0, count())
                .mapToLong(stratum -> Math.min(sizes[stratum], total(stratum) - sizes[stratum]))
                .sum();
    }

    int items() {
        return copies.length;
    }

    /** The number of items that are whole units. They come first. */
    int wholeUnits() {
        return wholeUnits;
    }

    long copies(int item) {
        return copies[item];
    }

    int firstRow(int item) {
        return firstRows[item];
    }

    int endRow(int item) {
        return endRows[item];
    }
}
