package org.august.core.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.august.core.Sample;
import org.august.core.data.Scale;
import org.august.core.data.SortedColumn;

/** Looks for a column that labels the rows and measures nothing: an identifier, a counter, a clock or free text. */
final class Identifiers {

    // These match a name as lower-case words with single spaces between them.
    private static final Pattern IDENTIFIER_NAME = Pattern.compile(
            "(.* )?(id|uid|uuid|guid|identifier|rowid)( \\d+)?|id .*|row( (no|nr|num|number|index))?|unnamed 0");
    /** Names that measurements have too, such as "price index" and "uric acid". */
    private static final Pattern POSSIBLE_IDENTIFIER_NAME =
            Pattern.compile("(.* )?(key|index|idx|no|nr|num|number|serial|seq)|.*id");

    private static final Pattern RANK_NAME = Pattern.compile("(.* )?(rank|ranking|place|position)( .*)?");
    private static final Pattern TIME_NAME =
            Pattern.compile("(.* )?(epoch|timestamp|datetime|date|ts|created|updated)( .*)?|.*ed (at|on)|year|month");

    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private static final int FEWEST_ROWS = 10;
    private static final int FEWEST_KEYS = 12;
    /** The export for a period often holds a few rows that belong to the one before or after. */
    private static final double STRAY_DATES = 0.02;

    private static final double MOST_ON_SHARED_DAY = 0.25;
    /** Numbers that would be all different by chance less often than this were handed out, and not measured. */
    private static final double LOG_CHANCE_OF_NO_REPEATS = Math.log(1e-4);
    /** Serial numbers of equal length lie within this factor of each other, and have at least five digits. */
    private static final double SERIAL_NUMBER_SPREAD = 1.1;

    private static final double SMALLEST_SERIAL_NUMBER = 10_000;
    /** The years 2000 and 2100 in seconds since 1970. */
    private static final double FIRST_EPOCH = 9.4e8;

    private static final double LAST_EPOCH = 4.1e9;

    private final String words;
    private final List<Sample> samples;
    /** The first values of each group in the order of the table; none if the rows are counted. */
    private final List<double[]> series;

    private Identifiers(SortedColumn column, List<RankSeries> series) {
        this.words = WORD_BREAK.matcher(column.name()).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
        this.samples =
                column.samples().stream().filter(sample -> sample.size() > 0).toList();
        this.series = series.stream().map(RankSeries::values).toList();
    }

    /** Checks a column. Counted rows have no order, so they come without series. */
    static Optional<IdentifierSign> in(SortedColumn column, Scale scale, List<RankSeries> series) {
        Identifiers check = new Identifiers(column, series);
        if (check.samples.isEmpty()) {
            return Optional.empty();
        }
        if (scale.isDate()) {
            return check.followEachOther(STRAY_DATES) ? Optional.of(IdentifierSign.TIME) : Optional.empty();
        }
        return scale == Scale.NUMBER ? check.inNumbers() : scale == Scale.CATEGORY ? check.inText() : Optional.empty();
    }

    private Optional<IdentifierSign> inText() {
        Sample pooled = Sample.union(samples);
        // A few labels are categories even if they are called "store id".
        if (pooled.distinctCount() < FEWEST_KEYS) {
            return Optional.empty();
        }
        long singles = samples.stream()
                .mapToLong(sample -> IntStream.range(0, sample.distinctCount())
                        .filter(index -> sample.distinctFrequency(index) == 1)
                        .count())
                .sum();
        if (2 * singles > pooled.size() && 4L * pooled.distinctCount() > pooled.size()) {
            return Optional.of(IdentifierSign.UNIQUE_TEXT);
        }
        return is(IDENTIFIER_NAME) ? Optional.of(IdentifierSign.NAME) : Optional.empty();
    }

    private Optional<IdentifierSign> inNumbers() {
        boolean whole = samples.stream().allMatch(Identifiers::seemsWhole);
        if (whole && is(IDENTIFIER_NAME)) {
            return Optional.of(IdentifierSign.NAME);
        }
        if (saysOnlyWhen()) {
            return Optional.of(IdentifierSign.TIME);
        }
        if (!samples.stream().allMatch(sample -> sample.distinctCount() == sample.size())
                || totalSize(samples) < FEWEST_ROWS
                || is(RANK_NAME)) {
            return Optional.empty();
        }
        if (hasEqualSteps()) {
            return Optional.of(IdentifierSign.EQUAL_STEPS);
        }
        if (whole && is(POSSIBLE_IDENTIFIER_NAME) && areSerialNumbers()) {
            return Optional.of(IdentifierSign.NAME);
        }
        // Events that are logged once a tick have no repeats either, and their times can be worth comparing.
        return whole && !areEpochTimes() && logChanceOfNoRepeats() < LOG_CHANCE_OF_NO_REPEATS
                ? Optional.of(IdentifierSign.NO_REPEATS)
                : Optional.empty();
    }

    private boolean is(Pattern name) {
        return name.matcher(words).matches();
    }

    /** Looks at up to a hundred values, evenly spread. */
    private static boolean seemsWhole(Sample sample) {
        for (int i = 0; i < sample.distinctCount(); i += 1 + sample.distinctCount() / 100) {
            if (sample.distinctValue(i) % 1 != 0) {
                return false;
            }
        }
        return true;
    }

    /** The samples must not overlap, and two of three signs must show that the numbers are times. */
    private boolean saysOnlyWhen() {
        if (!followEachOther(0)) {
            return false;
        }
        boolean inOrder = !series.isEmpty() && series.stream().allMatch(Identifiers::isMonotonic);
        return Stream.of(is(TIME_NAME), areEpochTimes(), inOrder)
                        .filter(sign -> sign)
                        .count()
                >= 2;
    }

    /** Whether each sample ends where or before the next begins, but for this share of its values at either end. */
    private boolean followEachOther(double strays) {
        List<Sample> ordered = samples.stream()
                .sorted(Comparator.comparingDouble(sample -> sample.valueAt(sample.size() / 2)))
                .toList();
        for (int i = 1; i < ordered.size(); i++) {
            Sample earlier = ordered.get(i - 1);
            Sample later = ordered.get(i);
            double end = earlier.valueAt(earlier.size() - 1 - (long) (strays * (double) earlier.size()));
            double start = later.valueAt((long) (strays * (double) later.size()));
            // The samples may share the day on which one ends, if they hold little of it.
            if (end > start
                    || (end == start && Math.max(share(earlier, end), share(later, end)) > MOST_ON_SHARED_DAY)) {
                return false;
            }
        }
        return ordered.size() > 1;
    }

    private static double share(Sample sample, double value) {
        return (double) (sample.countAtMost(value) - sample.countBelow(value)) / (double) sample.size();
    }

    /** Whether every value could be a time in this century, in seconds or a thousandth, millionth or billionth of one. */
    private boolean areEpochTimes() {
        return IntStream.of(1, 1_000, 1_000_000, 1_000_000_000).anyMatch(unit -> samples.stream()
                .allMatch(sample -> lowest(sample) >= FIRST_EPOCH * unit && highest(sample) <= LAST_EPOCH * unit));
    }

    private static boolean isMonotonic(double[] values) {
        double[] steps = steps(values);
        return Arrays.stream(steps).noneMatch(step -> step < 0)
                || Arrays.stream(steps).noneMatch(step -> step > 0);
    }

    private boolean hasEqualSteps() {
        int checked = 0;
        for (double[] values : series) {
            for (int i = 2; i < values.length; i++, checked++) {
                double first = values[1] - values[0];
                if (!(Math.abs(values[i] - values[i - 1] - first) <= 1e-6 * Math.abs(first)
                        && Double.isFinite(first))) {
                    return false;
                }
            }
        }
        return checked >= FEWEST_ROWS;
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    private boolean areSerialNumbers() {
        return samples.stream()
                .allMatch(sample -> lowest(sample) >= SMALLEST_SERIAL_NUMBER
                        && highest(sample) <= SERIAL_NUMBER_SPREAD * lowest(sample));
    }

    /** The numbers may run through the whole table, or start again in each group. */
    private double logChanceOfNoRepeats() {
        double eachGroup = samples.stream()
                .mapToDouble(sample -> logChanceOfNoRepeats(List.of(sample)))
                .sum();
        return eachGroup < LOG_CHANCE_OF_NO_REPEATS || !areAllDifferent() ? eachGroup : logChanceOfNoRepeats(samples);
    }

    private boolean areAllDifferent() {
        long distinct = 1;
        for (Neighbours pair = new Neighbours(samples); pair.next(); ) {
            distinct++;
        }
        return distinct == totalSize(samples);
    }

    /** The birthday problem, for as many days as the values' range has whole numbers. Uneven chances make it less. */
    private static double logChanceOfNoRepeats(List<Sample> samples) {
        double size = (double) totalSize(samples);
        double lowest = samples.stream().mapToDouble(Identifiers::lowest).min().orElseThrow();
        double highest =
                samples.stream().mapToDouble(Identifiers::highest).max().orElseThrow();
        double range = Math.max(size, highest - lowest + 1);
        // For a wide range the exact form would lose its digits to cancellation.
        return range > 100 * size
                ? -size * (size - 1) / (2 * range)
                : Gamma.logGamma(range + 1) - Gamma.logGamma(range - size + 1) - size * Math.log(range);
    }

    private static long totalSize(List<Sample> samples) {
        return samples.stream().mapToLong(Sample::size).sum();
    }

    private static double lowest(Sample sample) {
        return sample.distinctValue(0);
    }

    private static double highest(Sample sample) {
        return sample.distinctValue(sample.distinctCount() - 1);
    }
}
