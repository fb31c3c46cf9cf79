package org.august.core.multivariate;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.august.core.explanation.Contrast;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Highlight;
import org.august.core.explanation.Names;
import org.august.core.explanation.Region;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.naming.Quoting;
import org.august.core.outcome.Finding;
import org.august.core.outcome.ValueScale;

/** The sentences of a multivariate finding, in the rings of one sample. */
final class RingFindings {
    private static final int MOST_COLUMNS_NAMED = 3;

    /** A column leads if it contributes at least this share of what the first does. */
    private static final double LEADING_SHARE = 0.5;

    /** An excess that chance alone gives is pointed out from here. */
    private static final double NOTABLE_CHANCE_EXCESS = 0.05;

    private final MultivariateResult result;
    private final Names names;
    private final Side reference;
    private final Rings rings;
    private final String own;
    private final String other;

    /**
     * A claim with its evidence.
     *
     * @param direction 1 if the other sample lies farther out, -1 if it lies farther in, and otherwise 0
     * @param where the distances that the claim is about, in words
     * @param otherCount the other sample's rows at those distances
     * @param ownCount the reference sample's rows there
     */
    private record Story(String claim, int direction, String where, long otherCount, long ownCount) {}

    RingFindings(MultivariateResult result, Names names, Side reference) {
        this.result = result;
        this.names = names;
        this.reference = reference;
        rings = result.around(reference);
        own = names.of(reference);
        other = names.of(reference.other());
    }

    Finding noDifference() {
        List<String> columns = result.columns();
        String subject =
                columns.size() > MOST_COLUMNS_NAMED ? "the " + columns.size() + " columns" : Quoting.joined(columns);
        return rings.distances()
                .finding(new Names(subject + " taken together", names.x(), names.y()), false, reference, 0);
    }

    Finding difference() {
        String opening = reference == result.decidingSide()
                ? "The rings around " + own + " decided: "
                : "The rings around " + other + " decided. In those around " + own + ", ";
        Explanation distances = rings.distances();
        Story story = distances.highlight(reference).map(this::storyOf).orElseGet(this::storyOfRegions);
        long otherSize = distances.size(reference.other());
        long ownSize = distances.size(reference);
        double otherShare = (double) story.otherCount() / otherSize;
        double ownShare = (double) story.ownCount() / ownSize;
        if (otherShare == ownShare) {
            return Finding.of(opening + other + " differs in detail too fine for the rings to show.");
        }
        List<String> percents = Numbers.percents(story.otherCount(), otherSize, story.ownCount(), ownSize);
        String text = opening + other + " " + story.claim()
                + ". The distance from the centre, in standard deviations, is "
                + story.where() + " for " + percents.get(0) + " of " + other + ", against " + percents.get(1) + " of "
                + own + "." + leadingColumns(story.direction()) + sizeNote() + chanceNote();
        return reference == Side.Y
                ? Finding.quoting(text, otherShare, ownShare)
                : Finding.quoting(text, ownShare, otherShare);
    }

    private Story storyOf(Highlight values) {
        boolean more = rings.distances().share(values, reference.other())
                > rings.distances().share(values, reference);
        String often = more ? "lies more often " : "lies less often ";
        return switch (values.kind()) {
            case ALL_HIGHER -> story("lies farther out, with no overlap", 1, values);
            case ALL_LOWER -> story("lies nearer the centre, with no overlap", -1, values);
            case HIGHER -> story("tends to lie farther out", 1, values);
            case LOWER -> story("tends to lie nearer the centre", -1, values);
            case MIDDLE -> story("lies more often midway, neither near the centre nor far out", 0, values);
            case RANGE, VALUE -> story(often + "at a certain distance", 0, values);
            case ENDS, EXTREMES -> {
                if (values.hasLowEnd() == values.hasHighEnd()) {
                    yield story(
                            often
                                    + (values.isOneValue()
                                            ? "at a certain distance"
                                            : "both near the centre and far out"),
                            0,
                            values);
                }
                yield story(
                        often + (values.hasHighEnd() ? "far out" : "near the centre"),
                        values.hasHighEnd() == more ? 1 : -1,
                        values);
            }
        };
    }

    private Story story(String claim, int direction, Highlight values) {
        return new Story(
                claim,
                direction,
                values.where(ValueScale.NUMBERS),
                values.count(reference.other()),
                values.count(reference));
    }

    /** A result that release 1.0 stored has no highlight, so its finding quotes whole rings. */
    private Story storyOfRegions() {
        Contrast shaded = rings.distances().contrast(reference);
        return switch (shaded.kind()) {
            case ALL_HIGHER, HIGHER ->
                new Story("tends to lie farther out", 1, shaded.where(), shaded.count(), shaded.referenceCount());
            case ALL_LOWER, LOWER ->
                new Story(
                        "tends to lie nearer the centre", -1, shaded.where(), shaded.count(), shaded.referenceCount());
            default -> storyOfFullestRing();
        };
    }

    private Story storyOfFullestRing() {
        Explanation distances = rings.distances();
        List<Region> regions = distances.regions(reference);
        long otherSize = distances.size(reference.other());
        long ownSize = distances.size(reference);
        int ring = IntStream.range(0, regions.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> (double) regions.get(i).count(reference.other()) / otherSize
                        - (double) regions.get(i).count(reference) / ownSize))
                .orElseThrow();
        int direction = ring == 0 ? -1 : ring == regions.size() - 1 ? 1 : 0;
        String place = direction < 0 ? "near the centre" : direction > 0 ? "far out" : "at a certain distance";
        Region region = regions.get(ring);
        return new Story(
                "lies more often " + place,
                direction,
                distances.where(reference, ring),
                region.count(reference.other()),
                region.count(reference));
    }

    /** Rings see little of a shift, so a small difference in them says nothing of the columns. */
    private String sizeNote() {
        return rings.distances().isSmall(reference)
                ? " The difference in distance is small, but single columns may differ by more."
                : "";
    }

    /** Names the columns behind a move outwards or inwards, if a few stand out from the rest. */
    private String leadingColumns(int direction) {
        ToDoubleFunction<ColumnContribution> weight = column -> direction * column.excess();
        List<ColumnContribution> order = rings.contributions().stream()
                .sorted(Comparator.comparingDouble(weight).reversed())
                .toList();
        double first = weight.applyAsDouble(order.get(0));
        List<String> leading = order.stream()
                .filter(column -> weight.applyAsDouble(column) >= LEADING_SHARE * first)
                .map(ColumnContribution::column)
                .toList();
        if (first <= 0 || leading.size() == order.size() || leading.size() > MOST_COLUMNS_NAMED) {
            return "";
        }
        return leading.size() == 1
                ? " The column that contributes most is " + leading.get(0) + "."
                : " The columns that contribute most are " + Quoting.joined(leading) + ".";
    }

    private String chanceNote() {
        if (rings.chanceExcess() < NOTABLE_CHANCE_EXCESS) {
            return "";
        }
        long percent = Math.min(100, Math.round(100 * (0.5 + rings.chanceExcess())));
        return " With so few rows, chance alone would put about " + Numbers.percent(percent, 100) + " of " + other
                + " outside the ring that holds half of " + own + "; the p-value allows for that.";
    }
}
