package org.august.plot;

import java.util.List;
import org.august.core.explanation.Side;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked to see. Null, or an empty title, leaves the choice to the figure.
 *
 * @param test the place of a test among the report's outcomes, from 0
 * @param reference the sample whose quantiles make the regions
 * @param symmetry the index of the symmetry to shade
 * @param title the figure's title
 * @param columns the column or the pair that the figure of a cross test shows; none for its map
 */
record Options(
        @Nullable Integer test,
        @Nullable Side reference,
        @Nullable Integer symmetry,
        String title,
        List<String> columns) {
    static final Options AUTOMATIC = new Options(null, null, null, "", List.of());

    Options withTest(int chosen) {
        return new Options(chosen, reference, symmetry, title, columns);
    }

    Options withReference(Side chosen) {
        return new Options(test, chosen, symmetry, title, columns);
    }

    Options withSymmetry(int chosen) {
        return new Options(test, reference, chosen, title, columns);
    }

    Options withTitle(String chosen) {
        return new Options(test, reference, symmetry, chosen, columns);
    }

    Options withColumns(List<String> chosen) {
        return new Options(test, reference, symmetry, title, List.copyOf(chosen));
    }

    /** The user's title, or else the figure's own. */
    String titleOr(String automatic) {
        return title.isBlank() ? automatic : title;
    }
}
