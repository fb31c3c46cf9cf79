package org.august.core.explanation;

import org.august.core.outcome.Finding;

/** The finding of a result that release 1.0 stored. That holds no {@link Differences}, so it quotes whole regions. */
final class RegionFinding {
    private RegionFinding() {}

    /** The finding of a significant test. It never calls a difference small, as it knows nothing of the extremes. */
    static Finding of(Explanation explanation, Names names, Side reference) {
        Contrast contrast = explanation.contrast(reference);
        Claims claims = new Claims(names);
        Side other = reference.other();
        String opening =
                switch (contrast.kind()) {
                    case ALL_LOWER -> claims.compared(other, "is lower") + ", with no overlap: ";
                    case ALL_HIGHER -> claims.compared(other, "is higher") + ", with no overlap: ";
                    case LOWER -> claims.compared(other, "tends to be lower") + ": ";
                    case HIGHER -> claims.compared(other, "tends to be higher") + ": ";
                    case MIDDLE -> claims.compared(other, "is more often in the middle") + ": ";
                    case ENDS -> claims.compared(other, "is more often at either end") + ": ";
                    case OUTSIDE -> claims.compared(other, "is less often in the middle") + ": ";
                    case ENDS_AND_MIDDLE ->
                        claims.compared(other, "is more often at either end or in the very middle") + ": ";
                    case SHOULDERS -> claims.compared(other, "is more often to either side of the middle") + ": ";
                    case SHAPE -> claims.differing("in shape") + ": ";
                    case DETAIL -> claims.differing("in fine detail") + ": for example, ";
                    case NONE -> claims.differing("subtly") + ", in a way that no region shows.";
                };
        String note = claims.constantNote(explanation);
        if (contrast.kind() == Contrast.Kind.NONE) {
            return Finding.of(opening + note);
        }
        double share = (double) contrast.count() / contrast.size();
        double referenceShare = (double) contrast.referenceCount() / contrast.referenceSize();
        return Finding.quoting(
                opening + contrast.evidence(names.of(other), names.of(reference)) + "." + note,
                reference == Side.Y ? share : referenceShare,
                reference == Side.Y ? referenceShare : share);
    }
}
