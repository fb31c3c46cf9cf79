package org.august.core.explanation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.august.core.AugustResult;
import org.august.core.DecidingPart;
import org.august.core.InvalidInputException;
import org.august.core.Sample;
import org.august.core.Symmetry;
import org.august.core.outcome.Finding;
import org.august.core.outcome.Gap;
import org.august.core.outcome.Sampling;
import org.august.core.outcome.ValueScale;
import org.jspecify.annotations.Nullable;

/**
 * A test's result with the summaries that it takes to say and show where the samples differ. Its size depends on the
 * depth and not on the samples. It is cheap to make: rankings and sentences are worked out when they are asked for.
 *
 * <p>Statements are about one sample, the <em>other</em>, measured against the quantiles of the <em>reference</em>.
 *
 * @param result the test's result
 * @param rangeOfX the smallest and largest value of X
 * @param rangeOfY the smallest and largest value of Y
 * @param regionsOfX the regions with X as the reference, from low to high
 * @param regionsOfY the regions with Y as the reference, from low to high
 * @param histogram both samples in the same bins
 * @param differences the gap and the values that carry it; null in a result that release 1.0 stored. Since 1.1.
 * @param scale what the values stand for, such as dates. Since 1.1.
 * @param sampling whether the rows have units or weights. With weights, all counts here are scaled weights. Since 1.1.
 */
public record Explanation(
        AugustResult result,
        Range rangeOfX,
        Range rangeOfY,
        List<Region> regionsOfX,
        List<Region> regionsOfY,
        Histogram histogram,
        @Nullable Differences differences,
        ValueScale scale,
        Sampling sampling) {

    /** Keeps copies of the lists. */
    public Explanation {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(rangeOfX, "rangeOfX");
        Objects.requireNonNull(rangeOfY, "rangeOfY");
        Objects.requireNonNull(histogram, "histogram");
        Objects.requireNonNull(scale, "scale");
        Objects.requireNonNull(sampling, "sampling");
        regionsOfX = List.copyOf(regionsOfX);
        regionsOfY = List.copyOf(regionsOfY);
    }

    /** Makes an explanation without a gap, whose finding quotes whole regions. Prefer {@link #of}. */
    public Explanation(
            AugustResult result,
            Range rangeOfX,
            Range rangeOfY,
            List<Region> regionsOfX,
            List<Region> regionsOfY,
            Histogram histogram) {
        this(
                result,
                rangeOfX,
                rangeOfY,
                regionsOfX,
                regionsOfY,
                histogram,
                null,
                ValueScale.NUMBERS,
                Sampling.INDEPENDENT);
    }

    /**
     * Summarises two samples and the result of testing them.
     *
     * @throws InvalidInputException if the result is of samples of other sizes
     */
    public static Explanation of(Sample x, Sample y, AugustResult result) {
        return of(x, y, result, ValueScale.NUMBERS);
    }

    /**
     * Summarises two samples whose values stand for something else, such as dates, and the result of testing them.
     *
     * @throws InvalidInputException if the result is of samples of other sizes
     * @since 1.1
     */
    public static Explanation of(Sample x, Sample y, AugustResult result, ValueScale scale) {
        return of(x, y, result, scale, Sampling.INDEPENDENT);
    }

    /**
     * Summarises two samples whose rows have units or weights. For weights, the samples' counts are the weights, scaled
     * to whole numbers.
     *
     * @throws InvalidInputException if the result is of unweighted samples of other sizes
     * @since 1.1
     */
    public static Explanation of(Sample x, Sample y, AugustResult result, ValueScale scale, Sampling sampling) {
        if (!sampling.isWeighted() && (x.size() != result.nX() || y.size() != result.nY())) {
            throw new InvalidInputException("The result is of other samples, as the sizes do not match."
                    + " Pass the samples that were tested, in the same order.");
        }
        return new Explanation(
                result,
                Range.of(x),
                Range.of(y),
                RegionCutter.regions(x, y, Side.X, result.depth()),
                RegionCutter.regions(x, y, Side.Y, result.depth()),
                Binning.histogram(x, y, Math.min(result.nX(), result.nY()), scale),
                Differences.of(x, y, scale, sampling, result.decidedBy() == DecidingPart.ENDS),
                scale,
                sampling);
    }

    /** The size of one sample, of which its counts here are shares. With weights, it is their scaled sum. */
    public long size(Side side) {
        if (sampling.isWeighted()) {
            return regionsOfY.stream().mapToLong(region -> region.count(side)).sum();
        }
        return side.choose(result.nX(), result.nY());
    }

    /** The smallest and largest value of one sample. */
    public Range range(Side side) {
        return side.choose(rangeOfX, rangeOfY);
    }

    /** The reference sample's regions, from low to high. */
    public List<Region> regions(Side reference) {
        return reference.choose(regionsOfX, regionsOfY);
    }

    /** The values of a region in a few words, such as "below 16", "16 to 22" or "0". Regions count from 0. */
    public String where(Side reference, int region) {
        return new ScaleWords(scale).region(regions(reference), region);
    }

    /** The symmetries, the most important first. */
    public List<RankedSymmetry> ranking() {
        return RankedSymmetry.rank(result.symmetries());
    }

    /** The symmetry that contributes most. */
    public RankedSymmetry topSymmetry() {
        return ranking().get(0);
    }

    /**
     * The symmetry with an index.
     *
     * @throws InvalidInputException if the test's depth has no such symmetry
     */
    public RankedSymmetry symmetry(int index) {
        Symmetry wanted = unranked(index);
        return ranking().stream()
                .filter(ranked -> ranked.symmetry().equals(wanted))
                .findFirst()
                .orElseThrow();
    }

    /**
     * For each region, whether a symmetry puts the other sample in excess there. The excess is of the shaded regions
     * together, and need not hold in each.
     *
     * @throws InvalidInputException if the test's depth has no such symmetry
     */
    public List<Boolean> shaded(Side reference, int symmetry) {
        return RegionShares.of(this, reference).shaded(unranked(symmetry));
    }

    /** The other sample's smoothed probability of the cells that a region stands for. This is not its observed share. */
    public double cellProbability(Side reference, Region region) {
        List<Double> cells = reference.choose(result.cellsY(), result.cellsX());
        return cells.subList(region.firstCell(), region.firstCell() + region.cells()).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** What the regions of the leading symmetry hold of each sample. One that the counts barely support is passed over. */
    public Contrast contrast(Side reference) {
        return new ContrastFinder(this, reference).strongest();
    }

    /**
     * What the regions that a symmetry shades hold of each sample.
     *
     * @throws InvalidInputException if the test's depth has no such symmetry
     */
    public Contrast contrast(Side reference, int symmetry) {
        return new ContrastFinder(this, reference).of(unranked(symmetry));
    }

    /** The finding about X, with Y as the reference. */
    public String finding(Names names, boolean significant) {
        return finding(names, significant, Side.Y);
    }

    /**
     * Where the samples differ and by how much, in a sentence. Each share in it is a count of the data, rounded.
     *
     * @param significant the verdict, after any adjustment for other tests; if false, no difference is described
     */
    public String finding(Names names, boolean significant, Side reference) {
        return finding(names, significant, reference, 0).text();
    }

    /**
     * The finding with the shares that it quotes, for a run in which a gap under some minimum is negligible.
     *
     * @param minGap the minimum, from 0 for none up to 1
     * @since 1.1
     */
    public Finding finding(Names names, boolean significant, Side reference, double minGap) {
        Objects.requireNonNull(names, "names");
        Objects.requireNonNull(reference, "reference");
        if (differences != null) {
            return new FindingWriter(this, differences, names, minGap).write(significant, reference);
        }
        return significant
                ? RegionFinding.of(this, names, reference)
                : Finding.of(new Claims(names).noneDetected() + ".");
    }

    /**
     * The size of the difference; empty in a result that release 1.0 stored.
     *
     * @since 1.1
     */
    public Optional<Gap> gap() {
        return Optional.ofNullable(differences).map(Differences::gap);
    }

    /**
     * The values that a finding of a difference quotes; empty if the gap is 0 or unknown.
     *
     * @since 1.1
     */
    public Optional<Highlight> highlight(Side reference) {
        return Optional.ofNullable(differences).flatMap(known -> known.highlight(reference));
    }

    /**
     * One sample's share of some highlighted values, from 0 to 1.
     *
     * @since 1.1
     */
    public double share(Highlight values, Side side) {
        return (double) values.count(side) / size(side);
    }

    /**
     * Whether the difference can be called small: the gap is surely under 5 points, the ends do not differ, and the
     * highlighted values are not much more common in one sample.
     *
     * @since 1.1
     */
    public boolean isSmall(Side reference) {
        return differences != null
                && differences.isNegligible(Claims.SMALL_GAP)
                && highlight(reference)
                        .filter(values -> ContrastFinder.areClose(share(values, Side.X), share(values, Side.Y)))
                        .isPresent();
    }

    private Symmetry unranked(int index) {
        int count = result.symmetries().size();
        if (index < 1 || index > count) {
            throw new InvalidInputException("There is no symmetry " + index + " at depth " + result.depth()
                    + ". Choose one from 1 to " + count + ".");
        }
        return result.symmetries().get(index - 1);
    }
}
