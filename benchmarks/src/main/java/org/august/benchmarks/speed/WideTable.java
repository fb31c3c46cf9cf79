package org.august.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.report.Report;

/** An everyday table: 300 rows in each of two groups, and 500 tied columns of which some may be shifted. */
final class WideTable {
    static final int ROWS = 600;
    static final int COLUMNS = 500;

    /** How far a changed column is moved, in standard deviations. Nearly all such changes are found. */
    private static final double SHIFT = 0.5;

    /** What the table holds. */
    enum Kind {
        ROUNDED("one decimal, SD 1"),
        LIGHTLY_TIED("one decimal, SD 10"),
        SEVEN_POINT("seven-point");

        final String label;

        Kind(String label) {
            this.label = label;
        }

        /** Turns a standard normal value into one of this kind. */
        double measure(double z) {
            return switch (this) {
                case ROUNDED -> Math.rint(10 * z) / 10;
                case LIGHTLY_TIED -> Math.rint(500 + 100 * z) / 10;
                case SEVEN_POINT -> Math.max(1, Math.min(7, Math.rint(4 + 1.5 * z)));
            };
        }
    }

    /** The rows of group a, and then those of group b. */
    private final double[][] rows = new double[ROWS][COLUMNS];

    WideTable(Kind kind, int changedColumns) {
        SplittableRandom random = new SplittableRandom(1);
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                boolean changed = row >= ROWS / 2 && column < changedColumns;
                rows[row][column] = kind.measure(random.nextGaussian() + (changed ? SHIFT : 0));
            }
        }
    }

    /** A whole run from the rows in memory to the report, which shares nothing with any other run. */
    Report run(AugustTest test) {
        return ManyColumns.run(test, COLUMNS, rows);
    }

    /** The values of one group, column after column. */
    double[] columnsOfGroup(int group) {
        int size = ROWS / 2;
        double[] values = new double[size * COLUMNS];
        Arrays.setAll(values, i -> rows[group * size + i % size][i / size]);
        return values;
    }

    /** Writes the table with a first column "group". */
    void writeCsv(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        lines.add(IntStream.range(0, COLUMNS).mapToObj(c -> ",c" + c).collect(Collectors.joining("", "group", "")));
        for (int row = 0; row < ROWS; row++) {
            lines.add(Arrays.stream(rows[row])
                    .mapToObj(value -> "," + value)
                    .collect(Collectors.joining("", row < ROWS / 2 ? "a" : "b", "")));
        }
        Files.write(file, lines);
    }
}
