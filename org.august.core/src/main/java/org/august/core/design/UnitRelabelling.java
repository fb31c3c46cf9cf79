package org.august.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.august.core.resampling.Relabelling;
import org.august.core.resampling.StratifiedSampler;
import org.jspecify.annotations.Nullable;

/**
 * The relabellings of a design, as strata of items. The first stratum has the whole units as its items. Each unit that
 * spans both samples is another, whose items are its bins. Thread-safe.
 */
final class UnitRelabelling {
    private final ScoredRows rows;
    private final @Nullable Function<long[], Contrast> between;
    private final @Nullable SplitUnits split;
    private final double weightOfSplit;
    private final int wholeUnits;
    private final long[] copies;
    private final long[] observed;
    private final int[] binOfItem;
    private final int[] firstOfStratum;
    private final long[] sizes;

    UnitRelabelling(ScoredRows rows, @Nullable WholeUnits whole, @Nullable SplitUnits split, double weightOfSplit) {
        this.rows = rows;
        this.split = split;
        this.weightOfSplit = weightOfSplit;
        between = whole == null ? null : whole.contrasts();
        wholeUnits = whole == null ? 0 : whole.count();
        List<Item> items = new ArrayList<>();
        IntStream.Builder firsts = IntStream.builder().add(0);
        if (whole != null) {
            LongStream.of(whole.labels()).forEach(label -> items.add(new Item(0, 1, label)));
            firsts.add(items.size());
        }
        for (int unit : split == null ? new int[0] : split.informative()) {
            items.addAll(itemsOf(rows, unit));
            firsts.add(items.size());
        }
        copies = items.stream().mapToLong(Item::copies).toArray();
        observed = items.stream().mapToLong(Item::inX).toArray();
        binOfItem = items.stream().mapToInt(Item::bin).toArray();
        firstOfStratum = firsts.build().toArray();
        sizes = new long[firstOfStratum.length - 1];
        Arrays.setAll(sizes, stratum -> Arrays.stream(observed, firstOfStratum[stratum], firstOfStratum[stratum + 1])
                .sum());
    }

    /** The equal observations of one stratum, and how many of them the data has in X. */
    private record Item(int bin, long copies, long inX) {}

    private static Collection<Item> itemsOf(ScoredRows rows, int unit) {
        UnitTable table = rows.table();
        Map<Integer, Item> byBin = new TreeMap<>();
        for (int position = table.start(2 * unit); position < table.start(2 * unit + 2); position++) {
            long count = (long) table.weightAt(position);
            int bin = rows.bins()[position];
            byBin.merge(
                    bin,
                    new Item(bin, count, position < table.start(2 * unit + 1) ? count : 0),
                    (a, b) -> new Item(bin, a.copies() + b.copies(), a.inX() + b.inX()));
        }
        return byBin.values();
    }

    Relabelling<long[]> newSampler() {
        return new StratifiedSampler(copies, firstOfStratum, sizes);
    }

    /** The labels that the data has. */
    long[] observed() {
        return observed;
    }

    /** About how many values a draw handles. */
    double costPerDraw() {
        int vectors = wholeUnits + (split == null ? 0 : rows.scores().byBin().length);
        return copies.length + vectors * (rows.scores().width() / 4.0);
    }

    /** The contrast of any labels. */
    Contrast contrast(long[] labels) {
        if (split == null) {
            return Objects.requireNonNull(between).apply(labels);
        }
        double[] changeByBin = new double[rows.scores().byBin().length];
        for (int item = wholeUnits; item < labels.length; item++) {
            changeByBin[binOfItem[item]] += (double) (labels[item] - observed[item]);
        }
        Contrast within = split.contrastAfter(changeByBin);
        return between == null ? within : between.apply(labels).mixedWith(within, weightOfSplit);
    }

    /** No p-value by permutation can be expected below this. */
    double smallestPValue() {
        return StratifiedSampler.smallestPValue(copies, firstOfStratum, sizes);
    }
}
