package org.august.core.explanation;

import java.util.List;
import org.august.core.format.Numbers;
import org.august.core.naming.Quoting;
import org.august.core.outcome.Finding;

/** Puts the differences between two samples' categories into words. */
final class CategoryFindingWriter {

    private static final List<Integer> MISSING = List.of(0);

    private final CategoryExplanation explanation;
    private final Names names;
    private final double minGap;

    CategoryFindingWriter(CategoryExplanation explanation, Names names, double minGap) {
        this.explanation = explanation;
        this.names = names;
        this.minGap = minGap;
    }

    Finding ofCategories(boolean significant) {
        Claims claims = new Claims(names);
        if (explanation.isNegligible(minGap)) {
            return claims.negligible(explanation.gap(), minGap);
        }
        if (!significant) {
            List<Integer> unlike = minGap > 0 ? explanation.overTwiceAsCommon() : List.of();
            return unlike.isEmpty()
                    ? claims.undecided(explanation.gap(), minGap)
                    : quoting(claims.notAlike() + describe(unlike.subList(0, 1)) + ".", unlike.subList(0, 1));
        }
        List<Integer> named = explanation.highlighted();
        return quoting(claims.differing("") + ": " + describe(named) + "." + remainder(named) + sizeNote(named), named);
    }

    Finding ofMissing(boolean significant) {
        String howOften =
                "how often " + (names.column().isEmpty() ? "values are" : names.column() + " is") + " missing";
        Claims claims = new Claims(new Names(howOften, names.x(), names.y()));
        if (explanation.isNegligible(minGap)) {
            return claims.negligible(explanation.gap(), minGap);
        }
        if (!significant) {
            return claims.undecided(explanation.gap(), minGap);
        }
        String claim = new Claims(names).compared(explanation.fuller(MISSING), "is missing more often");
        return quoting(claim + ": " + shares(MISSING) + "." + sizeNote(MISSING), MISSING);
    }

    /** Such as: "app" occurs only in May (59% of May, against none of April). */
    private String describe(List<Integer> categories) {
        List<String> labels = categories.stream()
                .map(category -> Quoting.quote(explanation.labels().get(category)))
                .toList();
        boolean one = labels.size() == 1;
        Side side = explanation.fuller(categories);
        String claim = explanation.count(categories, side.other()) == 0
                ? (one ? " occurs" : " occur") + " only in "
                : (one ? " is" : " are") + " more common in ";
        return Quoting.joined(labels) + claim + names.of(side) + " (" + (one ? "" : "together ") + shares(categories)
                + ")";
    }

    private String shares(List<Integer> categories) {
        Side side = explanation.fuller(categories);
        long otherCount = explanation.count(categories, side.other());
        List<String> percents = Numbers.percents(
                explanation.count(categories, side),
                explanation.size(side),
                otherCount,
                explanation.size(side.other()));
        return percents.get(0) + " of " + names.of(side) + ", against " + (otherCount == 0 ? "none" : percents.get(1))
                + " of " + names.of(side.other());
    }

    /** Names a category that has clearly appeared or vanished, however rare, and says if much is still untold. */
    private String remainder(List<Integer> named) {
        boolean onlyRatiosMatter = explanation.gap().upper() < minGap;
        String also = explanation.overTwiceAsCommon().stream()
                .filter(category ->
                        !named.contains(category) && explanation.labels().size() > 2)
                .map(List::of)
                .filter(one -> onlyRatiosMatter
                        || explanation.count(one, explanation.fuller(one).other()) == 0)
                .findFirst()
                .map(one -> " Also, " + describe(one) + ".")
                .orElse("");
        boolean surelyMore =
                explanation.gap().lower() > Claims.SURELY_MORE * explanation.excess(named, explanation.fuller(named));
        return also + (surelyMore ? " They differ in other categories too." : "");
    }

    private String sizeNote(List<Integer> named) {
        if (minGap > 0) {
            return explanation.overTwiceAsCommon().isEmpty() ? Claims.maybeUnderMinimum(explanation.gap(), minGap) : "";
        }
        boolean close = ContrastFinder.areClose(explanation.share(named, Side.X), explanation.share(named, Side.Y));
        return close && explanation.isNegligible(Claims.SMALL_GAP) ? Claims.SMALL : "";
    }

    private Finding quoting(String text, List<Integer> categories) {
        return Finding.quoting(text, explanation.share(categories, Side.X), explanation.share(categories, Side.Y));
    }
}
