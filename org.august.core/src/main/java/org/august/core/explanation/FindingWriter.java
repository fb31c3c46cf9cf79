package org.august.core.explanation;

import java.util.List;
import java.util.Optional;
import org.august.core.explanation.Highlight.Kind;
import org.august.core.format.Numbers;
import org.august.core.outcome.Finding;
import org.august.core.outcome.Gap;

/** Puts the differences between two samples into words. Every share and count in them can be recounted from the rows. */
final class FindingWriter {
    /** A finding says that it is not the whole story if some pattern of regions holds this many times its gap. */
    private static final double MUCH_ELSEWHERE = 1.5;

    /** It also says so if the gap is surely this many times the difference that it quotes. */
    private static final double SURELY_MORE = 1.15;

    private final Explanation explanation;
    private final Differences differences;
    private final Names names;
    private final Claims claims;
    private final double minGap;

    FindingWriter(Explanation explanation, Differences differences, Names names, double minGap) {
        this.explanation = explanation;
        this.differences = differences;
        this.names = names;
        this.claims = new Claims(names);
        this.minGap = minGap;
    }

    Finding write(boolean significant, Side reference) {
        if (differences.isNegligible(minGap)) {
            return Finding.of(claims.negligible() + ": the gap is " + differences.gap() + ", under the minimum of "
                    + minimum() + ".");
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
        if (minGap == 0) {
            return Finding.of(claims.noneDetected() + ".");
        }
        Optional<Highlight> extremes = differences.extremes();
        if (differences.endsDiffer() && extremes.isPresent()) {
            return quoting(
                    claims.noneDetected() + " overall, but they are not alike: " + counts(extremes.get()) + ".",
                    extremes.get());
        }
        return Finding.of(claims.noneDetected() + ", but a gap of " + minimum() + " cannot be ruled out: it is "
                + differences.gap() + ".");
    }

    private Finding different(Highlight highlight, Side reference) {
        String further = differences
                .furtherExtremes(minGap)
                .map(extremes -> " Also, " + counts(extremes) + ".")
                .orElse("");
        String constant = claims.constantNote(explanation.rangeOfX(), explanation.rangeOfY());
        return quoting(
                mainSentence(highlight, reference.other())
                        + (constant.isEmpty() ? capNote(highlight) : constant)
                        + further
                        + elsewhereNote(highlight, reference)
                        + sizeNote(reference),
                highlight);
    }

    private String mainSentence(Highlight highlight, Side other) {
        // The subject is the sample that has more of the quoted values, whichever is the reference.
        Side subject = fuller(highlight);
        String lower = subject == other ? "lower" : "higher";
        String higher = subject == other ? "higher" : "lower";
        String claim =
                switch (highlight.kind()) {
                    case ALL_LOWER -> claims.compared(subject, "is lower") + ", with no overlap";
                    case ALL_HIGHER -> claims.compared(subject, "is higher") + ", with no overlap";
                    case LOWER -> claims.compared(subject, "tends to be " + lower);
                    case HIGHER -> claims.compared(subject, "tends to be " + higher);
                    case MIDDLE -> claims.compared(subject, "is more often in the middle");
                    case ENDS -> claims.compared(subject, "is more often at either end");
                    case RANGE -> claims.differing("in shape");
                    case VALUE, EXTREMES -> claims.compared(subject, "is more often " + whatValues(highlight));
                };
        return claim + ": " + (highlight.kind() == Kind.EXTREMES ? counts(highlight) : shares(highlight, subject))
                + ".";
    }

    private static String whatValues(Highlight highlight) {
        if (highlight.isOneValue()) {
            return highlight.where();
        }
        return !highlight.hasLowEnd() ? "very high" : highlight.hasHighEnd() ? "very low or very high" : "very low";
    }

    /** Such as "75% of A lies below 61, against 50% of B". */
    private String shares(Highlight values, Side subject) {
        List<String> percents = percents(values, subject);
        return percents.get(0) + " of " + names.of(subject)
                + (values.isOneValue() ? " is " : " lies ") + values.where() + ", against "
                + (values.count(subject.other()) == 0 ? "none" : percents.get(1)) + " of " + names.of(subject.other());
    }

    /** Such as "40 values of A (0.8%) lie above 2000, against none of B". */
    private String counts(Highlight values) {
        Side subject = fuller(values);
        List<String> percents = percents(values, subject);
        long count = values.count(subject);
        long otherCount = values.count(subject.other());
        String verb = values.isOneValue() ? (count == 1 ? " is " : " are ") : (count == 1 ? " lies " : " lie ");
        String otherName = names.of(subject.other());
        return Numbers.count(count) + (count == 1 ? " value of " : " values of ") + names.of(subject) + " ("
                + percents.get(0) + ")" + verb + values.where() + ", against "
                + (otherCount == 0
                        ? "none of " + otherName
                        : Numbers.count(otherCount) + " of " + otherName + " (" + percents.get(1) + ")");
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
                ? " No value of " + names.of(side) + " is " + (cap ? "higher" : "lower") + ", though some of "
                        + names.of(side.other()) + " are."
                : "";
    }

    private String elsewhereNote(Highlight highlight, Side reference) {
        double quoted = Math.abs(explanation.share(highlight, Side.X) - explanation.share(highlight, Side.Y));
        Gap gap = differences.gap();
        boolean much = highlight.kind() != Kind.EXTREMES
                && (gap.lower() > SURELY_MORE * quoted
                        || explanation.contrast(reference).excess() > MUCH_ELSEWHERE * gap.value());
        return much ? " They differ in other ranges too." : "";
    }

    private String sizeNote(Side reference) {
        if (minGap == 0) {
            return explanation.isSmall(reference)
                    ? " The difference is small, though samples this large reveal it."
                    : "";
        }
        Gap gap = differences.gap();
        return gap.lower() < minGap && !differences.endsDiffer()
                ? " The gap is " + gap + ", so it may be under the minimum of " + minimum() + "."
                : "";
    }

    private String minimum() {
        return Numbers.exactPoints(minGap);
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
