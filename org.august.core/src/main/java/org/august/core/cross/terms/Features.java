package org.august.core.cross.terms;

import static org.august.core.cross.terms.Slice.SEVERAL_COLUMNS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.august.core.concurrent.Workers;
import org.august.core.statistic.Vectors;

/**
 * Gives each pooled row a vector of numbers: its columns' scores and their products. Relabelling does not change the
 * pooled ranks, so these vectors are fixed, and every term of the statistic follows from their sum over one sample.
 */
final class Features {
    /** With fewer values than this, a pass over them takes less time than starting threads. */
    static final int LEAST_PARALLEL_VALUES = 50_000;

    private final ColumnScores[] columns;
    private final double[][] whitening;
    private final List<Slice> slices = new ArrayList<>();
    private int width;

    /** Scores the columns that vary, of which there must be at least one. */
    Features(PooledRows rows, long[] totals, Workers workers) {
        int[] varying = rows.varyingColumns();
        columns = new ColumnScores[varying.length];
        Workers parallel = workers.parallelIf((long) totals.length * varying.length >= LEAST_PARALLEL_VALUES);
        parallel.part(0, 0.7).forEach(varying.length, index -> {
            columns[index] = new ColumnScores(rows.levels(varying[index]), rows.frequencies(varying[index], totals));
        });
        whitening = Whitening.matrix(columns, totals, parallel.part(0.7, 1));
        layOut();
    }

    /** The length of a row's vector. */
    int width() {
        return width;
    }

    /** The number of columns, whose normal scores are the first features. */
    int columnCount() {
        return columns.length;
    }

    /** The terms, each with its place in the vector. */
    List<Slice> slices() {
        return slices;
    }

    /** Gives one thread the vector of any row. It must not change the array, which its next call may overwrite. */
    IntFunction<double[]> reader() {
        return new Writer()::write;
    }

    /** Lists the terms in the order in which {@link Writer#write} writes their features. */
    private void layOut() {
        for (int column = 0; column < columns.length; column++) {
            append(Block.LOCATION, column, 1);
        }
        slices.add(new Slice(Block.JOINT_LOCATION, SEVERAL_COLUMNS, 0, columns.length));
        append(Block.WHITENED_LOCATION, SEVERAL_COLUMNS, columns.length);
        append(Block.JOINT_SPREAD, SEVERAL_COLUMNS, 1);
        append(Block.JOINT_LINKAGE, SEVERAL_COLUMNS, 1);
        int earlierWithEnds = 0;
        for (int column = 0; column < columns.length; column++) {
            appendPairs(Block.LINKAGE, column);
            if (!columns[column].isBinary()) {
                append(Block.SPREAD, column, 1);
                append(Block.SHAPE, column, ColumnScores.CELLS);
                appendPairs(Block.BEND, columns.length - 1 + earlierWithEnds++);
            }
        }
    }

    private void append(Block block, int column, int size) {
        slices.add(new Slice(block, column, width, size));
        width += size;
    }

    private void appendPairs(Block block, int count) {
        for (int pair = 0; pair < count; pair++) {
            append(block, SEVERAL_COLUMNS, 1);
        }
    }

    /** The scratch space of one thread. */
    private final class Writer {
        private final double[] vector = new double[width];
        private final double[] whitened = new double[columns.length];
        private final double[] lowVsHigh = new double[columns.length];
        private final double[] middleVsEnds = new double[columns.length];

        double[] write(int row) {
            int next = writeLocations(row);
            int withEnds = 0;
            for (int column = 0; column < columns.length; column++) {
                double z = vector[column];
                next = writeProducts(z, vector, 0, column, next);
                if (!columns[column].isBinary()) {
                    double[] smooth = columns[column].smooth(row);
                    double ends = smooth[ColumnScores.MIDDLE_VS_ENDS];
                    vector[next++] = z * z;
                    System.arraycopy(smooth, 0, vector, next, ColumnScores.CELLS);
                    next = writeProducts(ends, lowVsHigh, 0, column, next + ColumnScores.CELLS);
                    next = writeProducts(ends, lowVsHigh, column + 1, columns.length, next);
                    next = writeProducts(ends, middleVsEnds, 0, withEnds, next);
                    middleVsEnds[withEnds++] = ends;
                }
            }
            return vector;
        }

        /** Writes the normal scores, plain and whitened, and the two sums over them. Returns the next free index. */
        private int writeLocations(int row) {
            int count = columns.length;
            double sum = 0;
            double products = 0;
            Arrays.fill(whitened, 0);
            for (int column = 0; column < count; column++) {
                double z = columns[column].normal()[row];
                vector[column] = z;
                lowVsHigh[column] = columns[column].smooth(row)[ColumnScores.LOW_VS_HIGH];
                products += z * sum;
                sum += z;
                Vectors.addTo(whitened, whitening[column], z);
            }
            double squaredLength = 0;
            for (int column = 0; column < count; column++) {
                vector[count + column] = whitened[column];
                squaredLength += whitened[column] * whitened[column];
            }
            vector[2 * count] = squaredLength;
            vector[2 * count + 1] = products;
            return 2 * count + 2;
        }

        private int writeProducts(double factor, double[] others, int from, int to, int start) {
            for (int other = from; other < to; other++) {
                vector[start + other - from] = factor * others[other];
            }
            return start + to - from;
        }
    }
}
