package org.august.core.cross;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.august.core.distribution.Probabilities;
import org.jspecify.annotations.Nullable;

/**
 * One way in which the samples of a cross test may differ: in a column, in how two columns go together, or in all
 * columns at once. The terms of pairs rank each sample by itself, so a column's own shift or stretch does not move them.
 *
 * @since 1.1
 */
public final class Term {
    /** A term stands out if its adjusted p-value is at most this. */
    public static final double LEVEL = 0.05;

    /** What a term compares. */
    public enum Kind {
        /** Whether a column's values are low or high among the pooled ones. */
        LOCATION(0.2),
        /** Whether they are in the middle or at the ends of the pooled ones. A wider spread does that, as can a shift. */
        ENDS(0.1),
        /** A column's whole distribution, by the AUGUST statistic. */
        DISTRIBUTION(0.1),
        /** How far two columns rise together: their rank correlation. */
        TOGETHER(0.3),
        /** How far one column falls as another rises. It stands for {@link #TOGETHER} where the correlation is negative. */
        OPPOSED(0.3),
        /** How far the first column is high where the second is at either end. */
        BEND(0.07),
        /** How far two columns are at an end together. */
        ENDS_TOGETHER(0.03),
        /** The locations of all columns. */
        ALL_LOCATIONS(0.05),
        /** The locations of all columns, each given the others. */
        LOCATIONS_GIVEN_OTHERS(0.05),
        /** How far the rows lie from the pooled centre, given how the columns go together. */
        ALL_ENDS(0.05),
        /** The mean rank correlation of all pairs. */
        ALL_TOGETHER(0.05);

        private final double weight;

        Kind(double weight) {
            this.weight = weight;
        }

        /** Returns the kind as scripts name it, such as "ends-together". */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Returns whether this is about one column. */
        public boolean isOfColumn() {
            return compareTo(TOGETHER) < 0;
        }

        /** Returns whether this is about the relation of two columns. */
        public boolean isOfPair() {
            return !isOfColumn() && compareTo(ALL_LOCATIONS) < 0;
        }

        /** The kind among whose terms the weight is divided. */
        Kind family() {
            return this == OPPOSED ? TOGETHER : this;
        }

        /** The family's share of the level when the terms' p-values are adjusted. */
        double weight() {
            return weight;
        }
    }

    private final Kind kind;
    private final List<Integer> columns;

    /** NaN for a term without a direction. */
    private final double score;

    private final double log10PValue;
    private final double log10AdjustedPValue;
    private final @Nullable Measure measure;

    Term(
            Kind kind,
            List<Integer> columns,
            double score,
            double log10PValue,
            double log10AdjustedPValue,
            @Nullable Measure measure) {
        this.kind = Objects.requireNonNull(kind, "kind");
        this.columns = List.copyOf(columns);
        this.score = score;
        this.log10PValue = log10PValue;
        this.log10AdjustedPValue = log10AdjustedPValue;
        this.measure = measure;
    }

    /** Returns what the term compares. */
    public Kind kind() {
        return kind;
    }

    /** Returns the positions of its column or its two in {@link CrossResult#columns()}; none if it is about all. */
    public List<Integer> columns() {
        return columns;
    }

    /** Returns the difference in standard errors, positive where X has more; empty for a term without a direction. */
    public OptionalDouble score() {
        return Double.isNaN(score) ? OptionalDouble.empty() : OptionalDouble.of(score);
    }

    /** Returns the decimal logarithm of the term's own p-value, which is from its limit. */
    public double log10PValue() {
        return log10PValue;
    }

    /** Returns the p-value adjusted for all the terms of this test. It is never below that of the whole test. */
    public double adjustedPValue() {
        return Math.max(Double.MIN_NORMAL, Math.pow(10, log10AdjustedPValue));
    }

    /** Returns the decimal logarithm of the adjusted p-value, accurate also where that is too small for a double. */
    public double log10AdjustedPValue() {
        return log10AdjustedPValue;
    }

    /** Returns whether the adjusted p-value is at most {@link #LEVEL}. */
    public boolean standsOut() {
        return Probabilities.isAtMost(adjustedPValue(), LEVEL);
    }

    /** Returns what can be counted in the rows to see this term; empty if nothing simple can. */
    public Optional<Measure> measure() {
        return Optional.ofNullable(measure);
    }

    /** Returns the term in a few words, such as "price and size go together", given the names of the result's columns. */
    public String name(List<String> columnNames) {
        List<String> names = columns.stream().map(columnNames::get).toList();
        return switch (kind) {
            case LOCATION -> names.get(0) + ": low vs high";
            case ENDS -> names.get(0) + ": middle vs ends";
            case DISTRIBUTION -> names.get(0) + ": whole distribution";
            case TOGETHER -> String.join(" and ", names) + ": go together";
            case OPPOSED -> String.join(" and ", names) + ": go opposite ways";
            case BEND -> names.get(0) + " bends with " + names.get(1);
            case ENDS_TOGETHER -> String.join(" and ", names) + ": extreme together";
            case ALL_LOCATIONS -> "All columns: low vs high";
            case LOCATIONS_GIVEN_OTHERS -> "All columns: low vs high, given the others";
            case ALL_ENDS -> "All columns: middle vs ends";
            case ALL_TOGETHER -> "All pairs: go together";
        };
    }

    Term adjustedTo(double log10) {
        return new Term(kind, columns, score, log10PValue, log10, measure);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term term && parts().equals(term.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Term" + parts();
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(kind, columns, score, log10PValue, log10AdjustedPValue, measure);
    }
}
