package org.august.core.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.august.core.PValue;
import org.august.core.explanation.CategoryExplanation;
import org.august.core.explanation.Names;
import org.august.core.outcome.CategoryCounts;
import org.august.core.outcome.Caution;
import org.august.core.outcome.Conclusion;
import org.august.core.outcome.Finding;
import org.august.core.outcome.Gap;
import org.august.core.outcome.PearsonResult;
import org.august.core.outcome.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * Pearson's test of a column of unordered categories, or of a column's share of missing values.
 *
 * @since 1.1
 */
public final class CategoryOutcome implements Outcome.Completed {
    private final Subject column;
    private final boolean ofMissingShare;
    private final CategoryCounts counts;
    private final Sizes sizes;
    private final PearsonResult result;
    private final Verdict verdict;
    private final List<Caution> cautions;
    private final Sampling sampling;

    private CategoryOutcome(
            Subject column,
            boolean ofMissingShare,
            CategoryCounts counts,
            Sizes sizes,
            PearsonResult result,
            Verdict verdict,
            List<Caution> cautions,
            Sampling sampling) {
        this.column = Objects.requireNonNull(column, "column");
        this.ofMissingShare = ofMissingShare;
        this.counts = Objects.requireNonNull(counts, "counts");
        this.sizes = Objects.requireNonNull(sizes, "sizes");
        this.result = Objects.requireNonNull(result, "result");
        this.verdict = Objects.requireNonNull(verdict, "verdict");
        this.cautions = List.copyOf(cautions);
        this.sampling = Objects.requireNonNull(sampling, "sampling");
    }

    /** Returns the outcome of a test of categories, from which so many values of each sample were dropped as missing. */
    public static CategoryOutcome of(
            Subject subject,
            CategoryCounts counts,
            long missingX,
            long missingY,
            PearsonResult result,
            Verdict verdict) {
        Sizes sizes = new Sizes(counts.sizeX(), counts.sizeY(), missingX, missingY);
        return new CategoryOutcome(subject, false, counts, sizes, result, verdict, List.of(), Sampling.INDEPENDENT);
    }

    /**
     * Returns the outcome of a test of a column's share of missing values. Its categories are "missing" and "present".
     *
     * @param subject that of the test of the column's values
     * @param sizes the present and the missing values of each sample
     */
    public static CategoryOutcome ofMissingShare(Subject subject, Sizes sizes, PearsonResult result, Verdict verdict) {
        CategoryCounts counts = new CategoryCounts(
                List.of("missing", "present"),
                new long[] {sizes.missingX(), sizes.nX()},
                new long[] {sizes.missingY(), sizes.nY()});
        Sizes allUsed = new Sizes(counts.sizeX(), counts.sizeY(), 0, 0);
        return new CategoryOutcome(subject, true, counts, allUsed, result, verdict, List.of(), Sampling.INDEPENDENT);
    }

    /**
     * Returns this outcome for rows with units or weights. For weights, its counts must be the weights, scaled to whole
     * numbers.
     *
     * @param rows each sample's present and missing rows of the column, unweighted
     */
    public CategoryOutcome withSampling(Sampling newSampling, Sizes rows) {
        Sizes used = ofMissingShare ? new Sizes(rows.nX() + rows.missingX(), rows.nY() + rows.missingY(), 0, 0) : rows;
        return new CategoryOutcome(column, ofMissingShare, counts, used, result, verdict, cautions, newSampling);
    }

    @Override
    public Sampling sampling() {
        return sampling;
    }

    /** Returns what was compared. The title of a test of missing values says so, to tell it from that of the values. */
    @Override
    public Subject subject() {
        Names names = column.names();
        String measured = names.column().isEmpty() ? "Missing values" : names.column() + " (missing)";
        return ofMissingShare ? column.withNames(new Names(measured, names.x(), names.y())) : column;
    }

    /** Returns whether this tests a column's share of missing values. */
    public boolean isOfMissingShare() {
        return ofMissingShare;
    }

    /** Returns the categories with their counts, and which of them make the difference. */
    public CategoryExplanation explanation() {
        return CategoryExplanation.of(counts, result.gap(), sampling);
    }

    @Override
    public Sizes sizes() {
        return sizes;
    }

    @Override
    public String kind() {
        return ofMissingShare ? "missing" : "category";
    }

    @Override
    public String method() {
        return "pearson";
    }

    /** Returns Pearson's statistic. */
    @Override
    public double statistic() {
        return result.statistic();
    }

    @Override
    public PValue significance() {
        return result.significance();
    }

    @Override
    public Verdict verdict() {
        return verdict;
    }

    @Override
    public Optional<Gap> gap() {
        return Optional.of(result.gap());
    }

    @Override
    public Conclusion conclusion() {
        return Conclusion.of(
                verdict.significant(), verdict.minGap() > 0 && explanation().isNegligible(verdict.minGap()));
    }

    @Override
    public Finding findingWithShares() {
        Finding finding = ofMissingShare
                ? explanation().findingOfMissing(column.names(), verdict.significant(), verdict.minGap())
                : explanation().finding(column.names(), verdict.significant(), verdict.minGap());
        return column.placed(finding);
    }

    @Override
    public List<String> notes() {
        return Notes.of(this, result.warnings());
    }

    @Override
    public List<Caution> cautions() {
        return cautions;
    }

    @Override
    public CategoryOutcome withCautions(List<Caution> newCautions) {
        return new CategoryOutcome(column, ofMissingShare, counts, sizes, result, verdict, newCautions, sampling);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CategoryOutcome outcome && parts().equals(outcome.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "CategoryOutcome" + parts();
    }

    private List<Object> parts() {
        return List.of(column, ofMissingShare, counts, sizes, result, verdict, cautions, sampling);
    }
}
