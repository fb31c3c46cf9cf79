package org.august.benchmarks.multivariate;

import static org.august.benchmarks.multivariate.Rows.correlated;
import static org.august.benchmarks.multivariate.Rows.elongated;
import static org.august.benchmarks.multivariate.Rows.normal;
import static org.august.benchmarks.multivariate.Rows.rotated;
import static org.august.benchmarks.multivariate.Rows.twoHumps;

import java.util.List;
import java.util.stream.DoubleStream;

/** Two populations that differ, on which the cross test's power is measured. */
record CrossCase(String title, Rows x, Rows y) {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    /** The cases on which the weights of the test were chosen. */
    static final List<CrossCase> FOR_WEIGHTS = List.of(
            new CrossCase("Location 0.3", normal(2), normal(2).plus(0.3)),
            new CrossCase("Variance 1.5", normal(2), normal(2).times(Math.sqrt(1.5))),
            new CrossCase("Correlation 0.4", normal(2), correlated(2, 0.4)),
            new CrossCase("Rotation 20", elongated(), rotated(20)),
            new CrossCase("Log-normal 0.3", normal(2).exp(), normal(2).plus(0.3).exp()),
            new CrossCase("Two humps, 2", normal(2), twoHumps(2)),
            new CrossCase(
                    "Two humps, 3, on the diagonal",
                    normal(2),
                    twoHumps(3).mapped(ROOT_HALF, ROOT_HALF, -ROOT_HALF, ROOT_HALF)),
            new CrossCase("Second column plus 0.4 (first² - 1), rescaled", normal(2), bent(0.4)),
            new CrossCase(
                    "Correlation 0.9 in both; shift (0.1, -0.1)",
                    correlated(2, 0.9),
                    correlated(2, 0.9).shifted(0.1, -0.1)),
            new CrossCase("10 columns, all shifted 0.15", normal(10), normal(10).plus(0.15)),
            new CrossCase("10 columns, one shifted 0.5", normal(10), normal(10).shifted(0.5)),
            new CrossCase("10 columns, scale 1.1", normal(10), normal(10).times(1.1)),
            new CrossCase(
                    "10 columns, one correlation 0.6",
                    normal(10),
                    correlated(2, 0.6).beside(normal(8))),
            new CrossCase("10 columns, all correlations 0.15", normal(10), correlated(10, 0.15)),
            new CrossCase(
                    "10 columns, correlations 0.5 in both; shift 0.25",
                    correlated(10, 0.5),
                    correlated(10, 0.5).plus(0.25)));

    /** Skewed, heavy-tailed and discrete cases, which have no say in the weights. */
    static final List<CrossCase> HELD_OUT = List.of(
            new CrossCase(
                    "4 log-normal columns, correlations 0.5; one times 1.5",
                    correlated(4, 0.5).exp(),
                    correlated(4, 0.5).shifted(Math.log(1.5)).exp()),
            new CrossCase(
                    "5 columns of a multivariate t on 3 degrees; all shifted 0.25",
                    student(5),
                    student(5).plus(0.25)),
            new CrossCase(
                    "3 columns of t on 3 degrees; independent against extreme together",
                    student(1).beside(student(1)).beside(student(1)),
                    student(3)),
            new CrossCase(
                    "6 five-point items; two polarised by 1.4",
                    correlated(6, 0.3).fivePoint(),
                    polarised(correlated(6, 0.3), 1.4).fivePoint()),
            new CrossCase(
                    "8 Poisson counts of mean 1; three rise to 1.3",
                    counts(8, 1),
                    counts(3, 1.3).beside(counts(5, 1))));

    /** Independent Poisson columns. */
    private static Rows counts(int columns, double mean) {
        return random -> DoubleStream.generate(() -> {
                    int count = 0;
                    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
                        count++;
                    }
                    return count;
                })
                .limit(columns)
                .toArray();
    }

    private static Rows bent(double curvature) {
        return random -> {
            double first = random.nextGaussian();
            double second = random.nextGaussian() + curvature * (first * first - 1);
            return new double[] {first, second / Math.sqrt(1 + 2 * curvature * curvature)};
        };
    }

    /**
     * Student's t on 3 degrees of freedom. The columns share its divisor, so they are uncorrelated but not independent.
     */
    private static Rows student(int columns) {
        return random -> {
            double chiSquare =
                    DoubleStream.of(normal(3).next(random)).map(z -> z * z).sum();
            return normal(columns).times(Math.sqrt(3 / chiSquare)).next(random);
        };
    }

    private static Rows polarised(Rows rows, double factor) {
        return random -> {
            double[] row = rows.next(random);
            row[0] *= factor;
            row[1] *= factor;
            return row;
        };
    }
}
