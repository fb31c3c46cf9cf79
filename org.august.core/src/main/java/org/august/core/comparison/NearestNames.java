package org.august.core.comparison;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import org.august.core.naming.Suggestions;

/**
 * Helps with a mistyped name.
 *
 * @deprecated It serves the messages of AUGUST's own front ends, and was not meant as API. There is no replacement.
 */
@Deprecated(since = "1.1")
public final class NearestNames {

    private NearestNames() {}

    /**
     * Returns a sentence that offers the known names nearest to the typed one, or lists the first few where none is
     * near. It is empty if no name is known.
     */
    public static String hint(String typed, Collection<String> known) {
        return Suggestions.hint(requireNonNull(typed, "typed"), requireNonNull(known, "known"));
    }
}
