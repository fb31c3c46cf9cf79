package org.august.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.august.core.analysis.Screening.Candidate;
import org.august.core.data.ColumnPair;
import org.august.core.data.Design;
import org.august.core.data.InputLimits;
import org.august.core.data.Levels;
import org.august.core.data.ReadPlan;
import org.august.core.data.Scale;
import org.august.core.format.Numbers;
import org.august.core.naming.Quoting;
import org.august.core.outcome.Caution;
import org.august.core.outcome.ValueScale;
import org.august.core.report.Outcome;
import org.august.core.report.Sizes;
import org.jspecify.annotations.Nullable;

/** Decides which tests one column gets, by its scale, and which of them must be skipped. */
final class ColumnTests {

    private static final int MOST_LABELS_LISTED = 10;

    private final Design design;
    private final Scale scale;
    private final ValueScale valueScale;
    private final List<CategoryTest.Category> categories;
    private final boolean testsMissingShare;
    /** Why the cells could not be read. Not even their share of missing values is then known. */
    private final @Nullable String unreadable;
    /** Why the labels cannot be compared. */
    private final @Nullable String badLabels;

    /**
     * Describes a column that has been read.
     *
     * @param limits names the infinities, if they stand for values beyond a limit of measurement
     */
    ColumnTests(ReadPlan plan, int index, Optional<Levels> levels, ValueLimits limits, @Nullable String unreadable) {
        List<String> labels = levels.map(Levels::labels).orElse(List.of());
        this.design = plan.design();
        this.scale = plan.scale(index);
        this.valueScale = valueScale(scale, labels).withLimits(limits.below(), limits.above());
        this.categories = scale == Scale.CATEGORY ? CategoryTest.inOrder(labels) : List.of();
        this.testsMissingShare = plan.testsMissingShares();
        this.unreadable = unreadable;
        this.badLabels = levels.flatMap(ColumnTests::fault).orElse(null);
    }

    private static ValueScale valueScale(Scale scale, List<String> labels) {
        return switch (scale) {
            case NUMBER, CATEGORY, UNSUPPORTED -> ValueScale.NUMBERS;
            case DATE -> ValueScale.DATES;
            case DATE_TIME -> ValueScale.DATE_TIMES;
            case ZONED_DATE_TIME -> ValueScale.INSTANTS;
            case TIME -> ValueScale.TIMES;
            case DURATION -> ValueScale.DURATIONS;
            case BOOLEAN -> ValueScale.levels(List.of("false", "true"));
            case ORDERED -> ValueScale.levels(labels);
        };
    }

    private static Optional<String> fault(Levels levels) {
        if (levels.overflowed()) {
            return Optional.of("The column has more than " + Numbers.count(InputLimits.MAX_CATEGORIES)
                    + " different values, which is the limit for categories. If it is not a key or free text, merge"
                    + " its rare values first.");
        }
        List<String> outside = levels.outsideOrder();
        if (outside.isEmpty()) {
            return Optional.empty();
        }
        String listed = Quoting.list(outside.subList(0, Math.min(outside.size(), MOST_LABELS_LISTED)))
                + (outside.size() > MOST_LABELS_LISTED ? " and more" : "");
        return Optional.of("The column holds " + listed + ", which its order (" + Quoting.list(levels.labels())
                + ") lacks. Add each such value to the order, or make it a missing value if it has no place there.");
    }

    ValueScale valueScale() {
        return valueScale;
    }

    /** Returns why the column's labels cannot be compared, if they cannot. */
    Optional<String> badLabels() {
        return Optional.ofNullable(badLabels);
    }

    /** Returns the test of the values for one pair of samples, and then that of their missing share if there is one. */
    List<Step> steps(Candidate candidate, @Nullable String shortage) {
        ColumnPair pair = candidate.pair();
        if (shortage != null) {
            return List.of(skip(pair, shortage, List.of(), true));
        }
        if (unreadable != null) {
            return List.of(skip(pair, unreadable, List.of(), false));
        }
        List<Step> steps = new ArrayList<>(List.of(ofValues(candidate)));
        if (testsMissingShare && MissingShareTest.applies(pair.sizes())) {
            List<Caution> weights = candidate.cautions().stream()
                    .filter(caution -> caution.kind() == Caution.Kind.LOOKS_WEIGHTED)
                    .toList();
            Sizes weighted = design.weightColumn() == null ? pair.sizes() : pair.weightedSizes();
            steps.add(underDesign(new MissingShareTest(pair.subject(), pair.sizes(), weighted, weights), pair));
        }
        return steps;
    }

    private Step ofValues(Candidate candidate) {
        ColumnPair pair = candidate.pair();
        List<Caution> cautions = candidate.cautions();
        if (badLabels != null) {
            return skip(pair, badLabels, List.of(), false);
        }
        if (candidate.leftOut()) {
            return skip(pair, cautions.get(0).sentence(), cautions, false);
        }
        if (!SizeCheck.suffices(pair.sizes())) {
            return skip(pair, SizeCheck.shortfall(pair.subject(), pair.sizes()), List.of(), true);
        }
        return underDesign(
                scale == Scale.CATEGORY
                        ? CategoryTest.of(candidate.weighted(), pair.sizes(), categories, cautions)
                        : new RankTest(candidate.weighted(), pair.sizes(), valueScale, cautions),
                pair);
    }

    private PendingTest underDesign(PlainTest test, ColumnPair pair) {
        return design.isPlain() ? test : new DesignedTest(test, pair, design);
    }

    private static Step skip(ColumnPair pair, String reason, List<Caution> cautions, boolean lackedData) {
        return new Attempt.Skipped(new Outcome.Skipped(pair.subject(), pair.sizes(), reason, cautions), lackedData);
    }
}
