package org.august.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.august.core.Symmetry;
import org.august.core.explanation.Differences;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Highlight;
import org.august.core.explanation.Region;
import org.august.core.explanation.Side;
import org.august.core.format.Numbers;
import org.august.core.outcome.Conclusion;
import org.august.core.outcome.ValueScale;
import org.august.core.report.Outcome;

/** The part of a test's figure that depends on the reference sample. See {@code View} in test-figure.js. */
record View(
        String finding,
        String axisTitle,
        List<MarkModel> marks,
        int symmetry,
        int summary,
        List<RegionModel> regions,
        List<Double> cuts,
        List<Shading> shadings) {

    /** The space before a duration's unit, at which a label must not break. */
    private static final Pattern UNIT = Pattern.compile(" (?=(d|h|min|s|ms)\\b)");

    record RegionModel(String label, Map<Side, Long> counts, Map<Side, String> percents, String cellProbability) {}

    record Shading(String regions, int sign, List<String> percents) {}

    /** What a finding of a difference quotes: its main values, and then any further extremes. */
    static List<MarkModel> marks(Outcome.Tested test, Side reference) {
        Explanation explanation = test.explanation(reference);
        Differences differences = explanation.differences();
        if (differences == null) {
            return List.of();
        }
        // The finding of a joint test quotes no further extremes, and applies no minimum gap.
        boolean different = test.conclusion() == Conclusion.DIFFERENT;
        double minGap = test.verdict().minGap();
        Optional<Highlight> further = test instanceof Outcome.Joint
                ? Optional.empty()
                : different
                        ? differences.furtherExtremes(minGap)
                        : differences.extremes().filter(values -> minGap > 0 && differences.endsDiffer());
        return Stream.concat(differences.highlight(reference).filter(values -> different).stream(), further.stream())
                .map(values -> MarkModel.of(explanation, values, test instanceof Outcome.Joint))
                .toList();
    }

    static List<RegionModel> regions(Explanation explanation, Side reference) {
        List<Region> regions = explanation.regions(reference);
        boolean durations = explanation.scale().type() == ValueScale.Type.DURATION;
        int decimals = explanation.contrast(reference).small() ? 1 : 0;
        List<RegionModel> models = new ArrayList<>();
        for (int i = 0; i < regions.size(); i++) {
            Region region = regions.get(i);
            models.add(new RegionModel(
                    UNIT.matcher(explanation.where(reference, i)).replaceAll(durations ? "\u00a0" : " "),
                    Sides.map(region::count),
                    Sides.map(side -> Numbers.percent(region.count(side), explanation.size(side), decimals)),
                    region.cells() == 0 ? "" : Numbers.number(explanation.cellProbability(reference, region), 3)));
        }
        return models;
    }

    static List<Shading> shadings(Explanation explanation, Side reference) {
        return explanation.result().symmetries().stream()
                .map(symmetry -> shading(explanation, reference, symmetry))
                .toList();
    }

    private static Shading shading(Explanation explanation, Side reference, Symmetry symmetry) {
        List<Region> regions = explanation.regions(reference);
        List<Boolean> shaded = explanation.shaded(reference, symmetry.index());
        StringBuilder digits = new StringBuilder();
        long other = 0;
        long own = 0;
        for (int i = 0; i < regions.size(); i++) {
            digits.append(shaded.get(i) ? '1' : '0');
            if (shaded.get(i)) {
                other += regions.get(i).count(reference.other());
                own += regions.get(i).count(reference);
            }
        }
        return new Shading(
                digits.toString(),
                (reference == Side.Y ? symmetry.x() : symmetry.y()) < 0 ? -1 : 1,
                Numbers.percents(other, explanation.size(reference.other()), own, explanation.size(reference)));
    }
}
