package org.august.plot;

import java.util.regex.Pattern;

/**
 * A large shift or change of spread crowds one sample into a few cells of the other, and then finer patterns gain a
 * share of the statistic although the data has no fine structure. Figures count those shares with the plain pattern.
 */
final class Spillover {
    /** From this contribution the leading pattern is large: about 75% of a sample lies in half of the other. */
    private static final double LARGE_CONTRIBUTION = 0.25;

    /** The signs of "Low vs high" and "Middle vs ends" at any depth. */
    private static final Pattern PLAIN = Pattern.compile("\\++-+\\+*");

    private Spillover() {}

    /**
     * Whether the leading pattern accounts for another. A shift feeds the patterns that change sign in a mirror, and a
     * change of spread those that do not.
     *
     * @param leader the signs of the pattern that contributes most, from low to high
     * @param contribution its contribution to the statistic
     * @param other the signs of the other pattern
     */
    static boolean accountsFor(String leader, double contribution, String other) {
        return contribution >= LARGE_CONTRIBUTION
                && PLAIN.matcher(leader).matches()
                && !other.equals(leader)
                && other.endsWith("+") == leader.endsWith("+");
    }
}
