package org.august.core.sort;

import java.util.Arrays;
import java.util.List;

/**
 * Ascending ranges that hold about equally many of the values, and a last one for NaN.
 *
 * <p>The leading bits of a value's distance from a centre, as a float, name a thin slice of the number line. A probe of
 * the data decides which slices go together. A poor probe costs time but never correctness.
 */
final class Buckets {
    private static final int MOST_BUCKETS = 1 << 11;

    /** The buckets are set from a sample of the values, with this many for each bucket. */
    private static final int PROBES_PER_BUCKET = 4;

    /** The number line is cut into between 2^12 and 2^18 slices, and a table gives each slice its bucket. */
    private static final int FEWEST_SLICE_BITS = 12;

    private static final int MOST_SLICE_BITS = 18;

    private final Slices slices;
    private final char[] bucketOfSlice;
    private final int missing;

    Buckets(List<Span> spans, int length) {
        // More buckets make the dealing slower, and fewer make each slower to sort.
        int wanted = Math.min(MOST_BUCKETS, 1 + (int) Math.sqrt(length) / 4);
        double[] probe = Arrays.stream(Span.probe(spans, wanted * PROBES_PER_BUCKET).values)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int bits = Math.max(FEWEST_SLICE_BITS, Math.min(MOST_SLICE_BITS, RadixSort.bitLength(length) - 3));
        slices = Slices.bestFor(probe, bits);
        bucketOfSlice = new char[1 << bits];
        int bucket = 0;
        int from = 0;
        for (int i = PROBES_PER_BUCKET; i < probe.length; i += PROBES_PER_BUCKET) {
            int to = slices.placeOf(probe[i]);
            // A slice that fills a bucket alone, such as that of a frequent value, is kept apart.
            to += to == from ? 1 : 0;
            if (to > from) {
                assign(from, to, bucket++);
                from = to;
            }
        }
        assign(from, bucketOfSlice.length, bucket);
        missing = bucket + 1;
        assign(0, slices.placeOf(Double.NEGATIVE_INFINITY), missing);
        assign(slices.placeOf(Double.POSITIVE_INFINITY) + 1, bucketOfSlice.length, missing);
    }

    /** Gives a bucket the slices at some places. Those below the centre are stored after the others, and in reverse. */
    private void assign(int from, int to, int bucket) {
        int all = bucketOfSlice.length;
        int half = all / 2;
        Arrays.fill(bucketOfSlice, all - Math.min(to, half), all - Math.min(from, half), (char) bucket);
        Arrays.fill(bucketOfSlice, Math.max(from, half) - half, Math.max(to, half) - half, (char) bucket);
    }

    /** The bucket of NaN, which is also the number of the others. */
    int missing() {
        return missing;
    }

    int of(double value) {
        return bucketOfSlice[slices.of(value) & (bucketOfSlice.length - 1)];
    }

    /**
     * Cuts the number line by the leading bits of a value's distance from a centre, scaled into the range of a float.
     */
    private record Slices(double offset, double scale, int shift) {
        /**
         * Chooses the centre: zero for values of many magnitudes, and the median for those that share their leading
         * digits.
         */
        static Slices bestFor(double[] probe, int bits) {
            if (probe.length == 0) {
                return new Slices(0, 1, Integer.SIZE - bits);
            }
            Slices aroundZero = around(0, probe, bits);
            Slices aroundMedian = around(probe[probe.length / 2], probe, bits);
            return aroundZero.countUsed(probe) >= aroundMedian.countUsed(probe) ? aroundZero : aroundMedian;
        }

        private static Slices around(double centre, double[] probe, int bits) {
            int outliers = probe.length / 16;
            double reach =
                    Math.max(Math.abs(probe[outliers] - centre), Math.abs(probe[probe.length - 1 - outliers] - centre));
            int exponent = reach == 0 ? 0 : Math.getExponent(reach);
            // The offset is never -0.0, so adding it puts both zeros in one slice.
            return new Slices(0.0 - centre, Math.scalb(1.0, -exponent), Integer.SIZE - bits);
        }

        int of(double value) {
            return Float.floatToRawIntBits((float) ((value + offset) * scale)) >>> shift;
        }

        /** The place of a value's slice among all, in ascending order. */
        int placeOf(double value) {
            int half = 1 << (Integer.SIZE - 1 - shift);
            int slice = of(value);
            return slice < half ? half + slice : 2 * half - 1 - slice;
        }

        private int countUsed(double[] probe) {
            int used = 1;
            for (int i = 1; i < probe.length; i++) {
                used += of(probe[i]) == of(probe[i - 1]) ? 0 : 1;
            }
            return used;
        }
    }
}
