package org.august.core.statistic;

/**
 * The symmetry scores at every rank of a reference sample, and their running sums. An untied value then costs one row
 * of the table, and a tied value the difference of two, however long its run. Immutable.
 */
final class ScoreTable {
    /** Symmetries are summed eight at a time, so that the sums stay in registers. Depth 3 needs one such pass. */
    private static final int LANES = 8;

    /** A larger table would not stay in the processor's cache, and would take longer to fill than it saves. */
    private static final int MOST_SCORES = 300_000;

    /** By pass, eight scores for each rank. */
    private final double[][] scores;

    /** By pass, for each rank and one more, the eight sums of the scores below it. */
    private final double[][] runningSums;

    ScoreTable(Depths depths, int referenceSize) {
        int passes = width(depths) / LANES;
        scores = new double[passes][(referenceSize + 1) * LANES];
        runningSums = new double[passes][(referenceSize + 2) * LANES];
        SymmetryScores evaluator = new SymmetryScores(depths, referenceSize);
        double[] row = new double[width(depths)];
        for (int rank = 0; rank <= referenceSize; rank++) {
            evaluator.addAt(rank, 1);
            evaluator.drainTo(row);
            for (int j = 0; j < row.length; j++) {
                int at = rank * LANES + j % LANES;
                scores[j / LANES][at] = row[j];
                runningSums[j / LANES][at + LANES] = runningSums[j / LANES][at] + row[j];
            }
        }
    }

    /** The length that a vector of symmetries needs for {@link ScoreSum#sum}. */
    static int width(Depths depths) {
        return (depths.symmetryCount() + LANES - 1) / LANES * LANES;
    }

    /** Whether a table for a reference of this size is small enough to pay. */
    static boolean fits(Depths depths, long referenceSize) {
        return referenceSize <= MOST_SCORES / width(depths);
    }

    long bytes() {
        return 2L * Double.BYTES * scores.length * scores[0].length;
    }

    /** A sum for one thread. */
    ScoreSum newSum() {
        return new RowSum();
    }

    /** Lists the rows to be added, and then adds them in passes, whose loops are free of branches. */
    private final class RowSum implements ScoreSum {
        private int[] untiedRows = new int[0];
        private double[] untiedWeights = new double[0];
        private int[] lowRows = new int[0];
        private int[] highRows = new int[0];
        private double[] tiedWeights = new double[0];
        private int untiedCount;
        private int tiedCount;

        @Override
        public void sum(long[] own, long[] reference, int segments, double[] symmetries) {
            reserve(segments);
            listRows(own, reference, segments);
            for (int pass = 0; pass < scores.length; pass++) {
                sumPass(pass, symmetries);
            }
        }

        private void reserve(int segments) {
            if (segments > lowRows.length) {
                int capacity = segments + segments / 2;
                untiedRows = new int[capacity];
                untiedWeights = new double[capacity];
                lowRows = new int[capacity];
                highRows = new int[capacity];
                tiedWeights = new double[capacity];
            }
        }

        private void listRows(long[] own, long[] reference, int segments) {
            int untied = 0;
            int tied = 0;
            for (int segment = 0; segment < segments; segment++) {
                long count = own[segment + 1] - own[segment];
                if (count > 0) {
                    int below = (int) reference[segment];
                    int atMost = (int) reference[segment + 1];
                    if (below == atMost) {
                        untiedRows[untied] = below * LANES;
                        untiedWeights[untied++] = (double) count;
                    } else {
                        lowRows[tied] = below * LANES;
                        highRows[tied] = (atMost + 1) * LANES;
                        tiedWeights[tied++] = (double) count / (atMost + 1 - below);
                    }
                }
            }
            untiedCount = untied;
            tiedCount = tied;
        }

        /** The last lane is read first, so that the compiler checks the array's bounds once for all eight. */
        private void sumPass(int pass, double[] symmetries) {
            double[] rows = scores[pass];
            double[] sums = runningSums[pass];
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            double sum4 = 0;
            double sum5 = 0;
            double sum6 = 0;
            double sum7 = 0;
            for (int i = 0; i < untiedCount; i++) {
                int row = untiedRows[i];
                double weight = untiedWeights[i];
                sum7 += weight * rows[row + 7];
                sum0 += weight * rows[row];
                sum1 += weight * rows[row + 1];
                sum2 += weight * rows[row + 2];
                sum3 += weight * rows[row + 3];
                sum4 += weight * rows[row + 4];
                sum5 += weight * rows[row + 5];
                sum6 += weight * rows[row + 6];
            }
            for (int i = 0; i < tiedCount; i++) {
                int low = lowRows[i];
                int high = highRows[i];
                double weight = tiedWeights[i];
                sum7 += weight * (sums[high + 7] - sums[low + 7]);
                sum0 += weight * (sums[high] - sums[low]);
                sum1 += weight * (sums[high + 1] - sums[low + 1]);
                sum2 += weight * (sums[high + 2] - sums[low + 2]);
                sum3 += weight * (sums[high + 3] - sums[low + 3]);
                sum4 += weight * (sums[high + 4] - sums[low + 4]);
                sum5 += weight * (sums[high + 5] - sums[low + 5]);
                sum6 += weight * (sums[high + 6] - sums[low + 6]);
            }
            int first = pass * LANES;
            symmetries[first] = sum0;
            symmetries[first + 1] = sum1;
            symmetries[first + 2] = sum2;
            symmetries[first + 3] = sum3;
            symmetries[first + 4] = sum4;
            symmetries[first + 5] = sum5;
            symmetries[first + 6] = sum6;
            symmetries[first + 7] = sum7;
        }
    }
}
