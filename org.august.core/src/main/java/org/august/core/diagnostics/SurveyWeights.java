package org.august.core.diagnostics;

import static org.august.core.naming.Quoting.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.august.core.Sample;
import org.august.core.data.LeadingRows;
import org.august.core.data.SortedColumn;
import org.august.core.format.Numbers;
import org.august.core.outcome.Caution;

/**
 * Looks for counts that are really survey weights. True counts trace the distribution of the values: rare values have
 * small counts, and neighbouring values have similar ones. Weights are all large, and have little to do with the value.
 */
final class SurveyWeights {

    private static final Pattern WEIGHT_NAME =
            Pattern.compile("(?i).*(weight|wgh?t).*|(.*[ _.-])?[fps]?wts?([ _.\\d-].*)?");

    private static final int FEWEST_ROWS = 20;
    /** Further groups are not looked at once there are this many rows. */
    private static final int ENOUGH_ROWS = 2_000;
    /** Nine in ten weights are taken to be at least this large. */
    private static final double SMALLEST_WEIGHT = 5;
    /** True counts that rise and fall with the value have a higher correlation between neighbouring values. */
    private static final double LARGEST_CORRELATION = 0.35;
    /** The variance of true counts of equally likely values is about their mean. Weights vary far more, or far less. */
    private static final double DISPERSION_FACTOR = 5;

    /**
     * A row with a value in the column.
     *
     * @param hash stands for its values in all the tested columns
     * @param relativeCount its count divided by the mean of its group, so that groups of unlike size can be compared
     */
    private record Row(int group, double value, long hash, double count, double relativeCount) {}

    private SurveyWeights() {}

    /** Checks the counts, in the column of the given name, against the values of one tested column. */
    static Optional<Caution> caution(SortedColumn column, String countColumn) {
        List<Row> rows = new ArrayList<>();
        double squaredDeviations = 0;
        for (int group = 0; group < column.rows().size() && rows.size() < ENOUGH_ROWS; group++) {
            LeadingRows leading = column.rows().get(group);
            if (leading.isCounted()) {
                double[] values = column.leadingValues(group);
                double[] counts = leading.counts();
                long[] hashes = leading.hashes();
                double mean = Correlation.mean(counts);
                for (int row = 0; row < values.length; row++) {
                    if (!Double.isNaN(values[row])) {
                        rows.add(new Row(group, values[row], hashes[row], counts[row], counts[row] / mean));
                        squaredDeviations += (counts[row] - mean) * (counts[row] - mean) / mean;
                    }
                }
            }
        }
        if (rows.size() < FEWEST_ROWS || isFrequencyTable(rows, Row::value) || isFrequencyTable(rows, Row::hash)) {
            return Optional.empty();
        }
        Sample counts = Sample.of(rows.stream().mapToDouble(Row::count).toArray());
        double dispersion = squaredDeviations / rows.size();
        boolean suspect = WEIGHT_NAME.matcher(countColumn).matches()
                ? counts.valueAt(counts.size() / 2) > 1
                : counts.valueAt(counts.size() / 10) >= SMALLEST_WEIGHT
                        && (dispersion > DISPERSION_FACTOR || dispersion < 1 / DISPERSION_FACTOR);
        return suspect && correlationOfNeighbours(rows) < LARGEST_CORRELATION
                ? Optional.of(new Caution(Caution.Kind.LOOKS_WEIGHTED, sentence(countColumn, counts)))
                : Optional.empty();
    }

    /**
     * Whether each group lists each key once, and the groups mostly list the same keys, as GROUP BY gives. A key is a value
     * or, where the rows were grouped by several columns, a combination of values.
     */
    private static boolean isFrequencyTable(List<Row> rows, Function<Row, Object> key) {
        record Cell(int group, Object key) {}
        long cells = rows.stream()
                .map(row -> new Cell(row.group(), key.apply(row)))
                .distinct()
                .count();
        long keys = rows.stream().map(key).distinct().count();
        return cells == rows.size() && 4 * keys <= 3 * cells;
    }

    /** The rank correlation between the counts of rows that are neighbours when sorted by value. */
    private static double correlationOfNeighbours(List<Row> rows) {
        // Rows of equal value must not stay in the order of the table, where neighbours often share a weight.
        List<Row> byValue = new ArrayList<>(rows);
        Collections.shuffle(byValue, new Random(1));
        byValue.sort(Comparator.comparingDouble(Row::value));
        double[] counts = IntStream.range(0, byValue.size())
                .mapToDouble(row -> byValue.get(row).relativeCount())
                .toArray();
        double[] ranks = new RankSeries(counts, Sample.of(counts)).presentRanks();
        return Correlation.atLagOne(Correlation.centre(ranks)).coefficient();
    }

    private static String sentence(String countColumn, Sample counts) {
        return "The counts in " + quote(countColumn) + " look like survey weights: a typical row stands for "
                + Numbers.count((long) counts.valueAt(counts.size() / 2)) + " observations, whatever its value. If"
                + " they are weights, the p-value is far too small. Choose the column as the weights, and not"
                + " as the counts.";
    }
}
