package org.august.core.explanation;

import java.util.List;
import org.august.core.explanation.Highlight.Kind;
import org.august.core.format.Numbers;
import org.august.core.outcome.Finding;
import org.august.core.outcome.Gap;

/** Puts the differences between two samples into words. Every share and count in them can be recounted from the rows. */
final class FindingWriter {
    /** A finding says that it is not the whole story if some pattern of regions holds this many times its gap. */
    private static final double MUCH_ELSEWHERE = 1.5;

    private final Explanation explanation;
    private final Differences differences;
    private final Names names;
    private final Claims claims;
    private final ScaleWords words;
    private final double minGap;

    FindingWriter(Explanation explanation, Differences differences, Names names, double minGap) {
        this.explanation = explanation;
        this.differences = differences;
        this.names = names;
        this.claims = new Claims(names);
        this.words = new ScaleWords(explanation.scale());
        this.minGap = minGap;
    }

    Finding write(boolean significant, Side reference) {
        if (differences.isNegligible(minGap)) {
            return claims.negligible(differences.gap(), minGap);
        }
        if (!significant) {
            return undecided();
        }
        return differences
                .highlight(reference)
                .map(highlight -> different(highlight, reference))
                .orElseGet(() -> Finding.of(claims.differing("subtly") + ", in a way that no range of values shows."));
    }

    private Finding undecided() {
        return differences
                .extremes()
                .filter(extremes -> minGap > 0 && differences.endsDiffer())
                .map(extremes -> quoting(claims.notAlike() + counts(extremes) + ".", extremes))
                .orElseGet(() -> claims.undecided(differences.gap(), minGap));
    }

    private Finding different(Highlight highlight, Side reference) {
        String further = differences
                .furtherExtremes(minGap)
                .map(extremes -> " Also, " + counts(extremes) + ".")
                .orElse("");
        String constant = claims.constantNote(explanation);
        return quoting(
                mainSentence(highlight, reference.other())
                        + (constant.isEmpty() ? capNote(highlight) : constant)
                        + pairsNote(fuller(highlight))
                        + further
                        + elsewhereNote(highlight, reference)
                        + sizeNote(reference),
                highlight);
    }

    private String mainSentence(Highlight highlight, Side other) {
        // The subject is the sample that has more of the quoted values, whichever is the reference.
        Side subject = fuller(highlight);
        Kind kind = words.isYesOrNo() && highlight.isOneValue() ? Kind.VALUE : highlight.kind();
        String direction = words.comparative((kind == Kind.HIGHER || kind == Kind.ALL_HIGHER) == (subject == other));
        String claim =
                switch (kind) {
                    case ALL_LOWER, ALL_HIGHER -> claims.compared(subject, "is " + direction) + ", with no overlap";
                    case LOWER, HIGHER -> claims.compared(subject, "tends to be " + direction);
                    case MIDDLE -> claims.compared(subject, "is more often in the middle");
                    case ENDS -> claims.compared(subject, "is more often at either end");
                    case RANGE -> claims.differing("in shape");
                    case VALUE, EXTREMES -> claims.compared(subject, "is more often " + whatValues(highlight));
                };
        return claim + ": " + (kind == Kind.EXTREMES ? counts(highlight) : shares(highlight, subject)) + ".";
    }

    private String whatValues(Highlight highlight) {
        if (highlight.isOneValue()) {
            return words.where(highlight);
        }
        String also = highlight.hasLowEnd() && highlight.hasHighEnd() ? " or very " + words.adjective(true) : "";
        return "very " + words.adjective(!highlight.hasLowEnd()) + also;
    }

    /** Such as "75% of A lies below 61, against 50% of B". */
    private String shares(Highlight values, Side subject) {
        List<String> percents = percents(values, subject);
        return percents.get(0) + " of " + names.of(subject)
                + (words.followsIs(values) ? " is " : " lies ") + words.where(values) + ", against "
                + (values.count(subject.other()) == 0 ? "none" : percents.get(1)) + " of " + names.of(subject.other());
    }

    /** Such as "40 values of A (0.8%) lie above 2000, against none of B". Weighted samples have only shares. */
    private String counts(Highlight values) {
        Side subject = fuller(values);
        if (explanation.sampling().isWeighted()) {
            return shares(values, subject);
        }
        List<String> percents = percents(values, subject);
        long count = values.count(subject);
        long otherCount = values.count(subject.other());
        String verb = words.followsIs(values) ? (count == 1 ? " is " : " are ") : (count == 1 ? " lies " : " lie ");
        String otherName = names.of(subject.other());
        return Numbers.count(count) + (count == 1 ? " value of " : " values of ") + names.of(subject) + " ("
                + percents.get(0) + ")" + verb + words.where(values) + ", against "
                + (otherCount == 0
                        ? "none of " + otherName
                        : Numbers.count(otherCount) + " of " + otherName + " (" + percents.get(1) + ")");
    }

    /** Such as " Of the 40 pairs, after is lower in 39 and higher in 1.", with the commoner direction first. */
    private String pairsNote(Side subject) {
        return explanation
                .sampling()
                .pairChanges()
                .map(changes -> {
                    long higher = subject == Side.Y ? changes.rose() : changes.fell();
                    long lower = subject == Side.Y ? changes.fell() : changes.rose();
                    long fewer = Math.min(higher, lower);
                    return " Of the " + Numbers.count(changes.pairs(), "pair") + ", " + names.of(subject) + " is "
                            + words.comparative(higher >= lower) + " in " + Numbers.count(Math.max(higher, lower))
                            + " and "
                            + words.comparative(higher < lower) + " in " + (fewer == 0 ? "none" : Numbers.count(fewer))
                            + ".";
                })
                .orElse("");
    }

    /** Points out a value at which one sample piles up and stops, while the other goes on. */
    private String capNote(Highlight highlight) {
        if (highlight.kind() != Kind.VALUE && !(highlight.kind() == Kind.EXTREMES && highlight.isOneValue())) {
            return "";
        }
        double value = highlight.range().lower();
        Side side = fuller(highlight);
        Range own = explanation.range(side);
        Range other = explanation.range(side.other());
        boolean cap = own.upper() == value && other.upper() > value;
        boolean floor = own.lower() == value && other.lower() < value;
        return cap || floor
                ? " No value of " + names.of(side) + " is " + words.comparative(cap) + ", though some of "
                        + names.of(side.other()) + " are."
                : "";
    }

    private String elsewhereNote(Highlight highlight, Side reference) {
        double quoted = Math.abs(explanation.share(highlight, Side.X) - explanation.share(highlight, Side.Y));
        Gap gap = differences.gap();
        boolean much = highlight.kind() != Kind.EXTREMES
                && (gap.lower() > Claims.SURELY_MORE * quoted
                        || explanation.contrast(reference).excess() > MUCH_ELSEWHERE * gap.value());
        return much ? " They differ in other ranges too." : "";
    }

    private String sizeNote(Side reference) {
        if (minGap == 0) {
            return explanation.isSmall(reference) ? Claims.SMALL : "";
        }
        return differences.endsDiffer() ? "" : Claims.maybeUnderMinimum(differences.gap(), minGap);
    }

    private List<String> percents(Highlight values, Side first) {
        Side second = first.other();
        return Numbers.percents(
                values.count(first), explanation.size(first), values.count(second), explanation.size(second));
    }

    private Side fuller(Highlight values) {
        return explanation.share(values, Side.X) >= explanation.share(values, Side.Y) ? Side.X : Side.Y;
    }

    private Finding quoting(String text, Highlight values) {
        return Finding.quoting(text, explanation.share(values, Side.X), explanation.share(values, Side.Y));
    }
}
