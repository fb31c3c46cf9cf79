package org.august.core.design;

import org.august.core.DecidingPart;

/**
 * Some consecutive scores that are tested together.
 *
 * @param role what the part looks for
 * @param weight its weight beside the test's other parts
 * @param depth the depth whose symmetries to show if this part decides
 * @param from the index of its first score
 * @param to the index after its last score
 */
record Part(DecidingPart role, double weight, int depth, int from, int to) {
    /** The counts at the ends are judged one by one, and all other scores by their sum of squares. */
    boolean isJudgedSingly() {
        return role == DecidingPart.ENDS;
    }
}
