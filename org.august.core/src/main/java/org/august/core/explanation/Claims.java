package org.august.core.explanation;

import org.august.core.format.Numbers;
import org.august.core.outcome.Finding;
import org.august.core.outcome.Gap;

/**
 * The ways in which a finding opens. Each names the column, unless the samples' own names say what was measured.
 *
 * @param names what the user calls the column and the samples
 */
record Claims(Names names) {
    /** A finding says that it is not the whole story if the gap is surely this many times the difference that it quotes. */
    static final double SURELY_MORE = 1.15;

    /** A difference is small only if its gap is surely under this. */
    static final double SMALL_GAP = 0.05;

    /** What follows the finding of a difference that is surely small. */
    static final String SMALL = " The difference is small, though samples this large reveal it.";

    /** Such as "mass tends to be lower for A than for B", where the subject is A. */
    String compared(Side subject, String claim) {
        return names.column().isEmpty()
                ? names.of(subject) + " " + claim + " than " + names.of(subject.other())
                : names.column() + " " + claim + " for " + names.of(subject) + " than for " + names.of(subject.other());
    }

    /** Such as "mass differs in shape between A and B". How they differ may be left empty. */
    String differing(String how) {
        String samples = names.x() + " and " + names.y();
        String manner = how.isEmpty() ? "" : " " + how;
        return names.column().isEmpty()
                ? samples + " differ" + manner
                : names.column() + " differs" + manner + " between " + samples;
    }

    /** Such as "No difference in mass was detected between A and B". */
    String noneDetected() {
        return "No difference" + inColumn() + " was detected" + between();
    }

    /** The finding of a test whose gap is surely under the minimum. */
    Finding negligible(Gap gap, double minGap) {
        return Finding.of("Any difference" + inColumn() + between() + " is negligible: the gap is " + gap
                + ", under the minimum of " + Numbers.exactPoints(minGap) + ".");
    }

    /** The finding of a test that is not significant, and whose gap may reach any minimum that is set. */
    Finding undecided(Gap gap, double minGap) {
        return Finding.of(noneDetected()
                + (minGap == 0
                        ? "."
                        : ", but a gap of " + Numbers.exactPoints(minGap) + " cannot be ruled out: it is " + gap
                                + "."));
    }

    /** The opening of a finding that is not significant, although some rare values are much more common in one sample. */
    String notAlike() {
        return noneDetected() + " overall, but they are not alike: ";
    }

    /** A sentence with a space before it if a significant gap may still be under the minimum; otherwise nothing. */
    static String maybeUnderMinimum(Gap gap, double minGap) {
        return gap.lower() < minGap
                ? " The gap is " + gap + ", so it may be under the minimum of " + Numbers.exactPoints(minGap) + "."
                : "";
    }

    /** A sentence with a space before it if one sample is a constant and the other is not; otherwise nothing. */
    String constantNote(Explanation explanation) {
        Range x = explanation.rangeOfX();
        Range y = explanation.rangeOfY();
        if (x.isOneValue() == y.isOneValue()) {
            return "";
        }
        return " Every value of " + (x.isOneValue() ? names.x() : names.y()) + " is "
                + new ScaleWords(explanation.scale()).value((x.isOneValue() ? x : y).lower()) + ".";
    }

    private String inColumn() {
        return names.column().isEmpty() ? "" : " in " + names.column();
    }

    private String between() {
        return " between " + names.x() + " and " + names.y();
    }
}
