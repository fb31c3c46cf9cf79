package org.august.core.explanation;

import org.august.core.format.Numbers;

/** The sentences of a finding. */
public final class Findings {
    private Findings() {}

    /** The finding of a test that does not reject. */
    public static String noDifference(Names names) {
        String column = names.column().isEmpty() ? "" : " in " + names.column();
        return "No difference" + column + " was detected between " + names.x() + " and " + names.y() + ".";
    }

    /** What follows a finding whose difference is small, with a space before it; otherwise nothing. */
    public static String sizeNote(Contrast contrast) {
        return contrast.small() ? " The difference is small, though samples this large reveal it." : "";
    }

    /** Says so, with a space before it, if one sample is a constant and the other is not. */
    static String constantNote(Names names, Range x, Range y) {
        if (x.isOneValue() == y.isOneValue()) {
            return "";
        }
        return " Every value of " + (x.isOneValue() ? names.x() : names.y()) + " is "
                + Numbers.number((x.isOneValue() ? x : y).lower()) + ".";
    }

    /** The finding of a test that rejects. */
    static String difference(Names names, Side reference, Contrast contrast) {
        String evidence = contrast.evidence(names.of(reference.other()), names.of(reference)) + ".";
        String sentence =
                switch (contrast.kind()) {
                    case ALL_LOWER -> compared(names, reference, "is lower") + ", with no overlap: " + evidence;
                    case ALL_HIGHER -> compared(names, reference, "is higher") + ", with no overlap: " + evidence;
                    case LOWER -> compared(names, reference, "tends to be lower") + ": " + evidence;
                    case HIGHER -> compared(names, reference, "tends to be higher") + ": " + evidence;
                    case MIDDLE -> compared(names, reference, "is more often in the middle") + ": " + evidence;
                    case ENDS -> compared(names, reference, "is more often at either end") + ": " + evidence;
                    case OUTSIDE -> compared(names, reference, "is less often in the middle") + ": " + evidence;
                    case ENDS_AND_MIDDLE ->
                        compared(names, reference, "is more often at either end or in the very middle") + ": "
                                + evidence;
                    case SHOULDERS ->
                        compared(names, reference, "is more often to either side of the middle") + ": " + evidence;
                    case SHAPE -> differing(names, "in shape") + ": " + evidence;
                    case DETAIL -> differing(names, "in fine detail") + ": for example, " + evidence;
                    case NONE -> differing(names, "subtly") + ", in a way that no region shows.";
                };
        return sentence + sizeNote(contrast);
    }

    private static String compared(Names names, Side reference, String claim) {
        String other = names.of(reference.other());
        return names.column().isEmpty()
                ? other + " " + claim + " than " + names.of(reference)
                : names.column() + " " + claim + " for " + other + " than for " + names.of(reference);
    }

    private static String differing(Names names, String how) {
        String samples = names.x() + " and " + names.y();
        return names.column().isEmpty()
                ? samples + " differ " + how
                : names.column() + " differs " + how + " between " + samples;
    }
}
