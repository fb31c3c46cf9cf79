package org.august.core.report;

import java.util.Optional;
import org.august.core.format.Numbers;

/**
 * How many observations each sample had. A joint test counts rows.
 *
 * @param nX those of X that could be used
 * @param nY those of Y that could be used
 * @param missingX those of X that were dropped as missing
 * @param missingY those of Y that were dropped as missing
 */
public record Sizes(long nX, long nY, long missingX, long missingY) {

    private static final double CLEAR_GAP = 0.02;
    private static final double CLEAR_STANDARD_ERRORS = 3;

    /** Says so if the missing rates differ both by enough to matter and by more than chance explains. */
    Optional<String> missingRateNote(Subject subject) {
        long totalX = nX + missingX;
        long totalY = nY + missingY;
        if (totalX == 0 || totalY == 0) {
            return Optional.empty();
        }
        double gap = Math.abs((double) missingX / totalX - (double) missingY / totalY);
        double pooled = (double) (missingX + missingY) / (totalX + totalY);
        double standardError = Math.sqrt(pooled * (1 - pooled) * (1.0 / totalX + 1.0 / totalY));
        if (gap < CLEAR_GAP || gap < CLEAR_STANDARD_ERRORS * standardError) {
            return Optional.empty();
        }
        return Optional.of("The missing rates differ: " + Numbers.percent(missingX, totalX) + " in "
                + subject.names().x() + ", against " + Numbers.percent(missingY, totalY) + " in "
                + subject.names().y() + ". The test sees only the values that are present.");
    }
}
