package org.august.core.explanation;

import org.august.core.format.Numbers;

/**
 * The ways in which a finding opens. Each names the column, unless the samples' own names say what was measured.
 *
 * @param names what the user calls the column and the samples
 */
record Claims(Names names) {

    /** Such as "mass tends to be lower for A than for B", where the subject is A. */
    String compared(Side subject, String claim) {
        return names.column().isEmpty()
                ? names.of(subject) + " " + claim + " than " + names.of(subject.other())
                : names.column() + " " + claim + " for " + names.of(subject) + " than for " + names.of(subject.other());
    }

    /** Such as "mass differs in shape between A and B". */
    String differing(String how) {
        String samples = names.x() + " and " + names.y();
        return names.column().isEmpty()
                ? samples + " differ " + how
                : names.column() + " differs " + how + " between " + samples;
    }

    /** Such as "No difference in mass was detected between A and B". */
    String noneDetected() {
        return "No difference" + inColumn() + " was detected" + between();
    }

    /** Such as "Any difference in mass between A and B is negligible". */
    String negligible() {
        return "Any difference" + inColumn() + between() + " is negligible";
    }

    /** A sentence with a space before it if one sample is a constant and the other is not; otherwise nothing. */
    String constantNote(Range x, Range y) {
        if (x.isOneValue() == y.isOneValue()) {
            return "";
        }
        return " Every value of " + (x.isOneValue() ? names.x() : names.y()) + " is "
                + Numbers.number((x.isOneValue() ? x : y).lower()) + ".";
    }

    private String inColumn() {
        return names.column().isEmpty() ? "" : " in " + names.column();
    }

    private String between() {
        return " between " + names.x() + " and " + names.y();
    }
}
