package org.august.core.explanation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.august.core.Symmetry;

/**
 * A symmetry with its place among the others.
 *
 * @param rank 1 for the largest contribution; among equal ones, the pattern with fewer sign changes comes first
 * @param symmetry the symmetry's statistics
 * @param pattern its sign on each cell from low to high, such as {@code ++++----}
 * @param name what it compares, in plain words; a pattern has the same name at every depth
 * @param share its part of the sum of the positive contributions, from 0 to 1; 0 if its own is not positive
 */
public record RankedSymmetry(int rank, Symmetry symmetry, String pattern, String name, double share) {
    /** Contributions that differ by less than this part of the largest are equal but for rounding error. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    /** A contribution below this is rounding error. */
    private static final double NEGLIGIBLE = 1e-26;

    /** Refuses null. */
    public RankedSymmetry {
        Objects.requireNonNull(symmetry, "symmetry");
        Objects.requireNonNull(pattern, "pattern");
        Objects.requireNonNull(name, "name");
    }

    /** Ranks all the symmetries of one depth, the most important first. */
    public static List<RankedSymmetry> rank(List<Symmetry> symmetries) {
        SignPatterns patterns = new SignPatterns(symmetries.size() + 1);
        List<Symmetry> order = new ArrayList<>(symmetries);
        order.sort(Comparator.comparingDouble(Symmetry::contribution).reversed());
        double tolerance =
                NEGLIGIBLE + RELATIVE_TOLERANCE * Math.abs(order.get(0).contribution());
        int start = 0;
        for (int end = 1; end <= order.size(); end++) {
            if (end == order.size()
                    || order.get(start).contribution() - order.get(end).contribution() > tolerance) {
                order.subList(start, end).sort(Comparator.comparingInt(equal -> patterns.bands(equal.index())));
                start = end;
            }
        }
        double total = order.stream().mapToDouble(RankedSymmetry::positivePart).sum();
        List<RankedSymmetry> ranking = new ArrayList<>(order.size());
        for (Symmetry symmetry : order) {
            ranking.add(new RankedSymmetry(
                    ranking.size() + 1,
                    symmetry,
                    patterns.signs(symmetry.index()),
                    patterns.name(symmetry.index()),
                    total > 0 ? positivePart(symmetry) / total : 0));
        }
        return List.copyOf(ranking);
    }

    private static double positivePart(Symmetry symmetry) {
        return symmetry.contribution() > NEGLIGIBLE ? symmetry.contribution() : 0;
    }
}
