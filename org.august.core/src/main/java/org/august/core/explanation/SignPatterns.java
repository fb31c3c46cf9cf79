package org.august.core.explanation;

import org.august.core.statistic.Hadamard;

/**
 * The signs that each symmetry of one depth gives to the cells, and the names that users see for them.
 *
 * @param cells the number of cells, 2<sup>depth</sup>
 */
record SignPatterns(int cells) {
    /** The signs from low to high, such as {@code ++----++}. */
    String signs(int symmetry) {
        StringBuilder signs = new StringBuilder(cells);
        for (int cell = 0; cell < cells; cell++) {
            signs.append(Hadamard.sign(symmetry, cell) > 0 ? '+' : '-');
        }
        return signs.toString();
    }

    /** The number of runs of one sign. No two symmetries have the same, and it does not depend on the depth. */
    int bands(int symmetry) {
        int bands = 1;
        for (int cell = 1; cell < cells; cell++) {
            if (Hadamard.sign(symmetry, cell) != Hadamard.sign(symmetry, cell - 1)) {
                bands++;
            }
        }
        return bands;
    }

    String name(int symmetry) {
        int bands = bands(symmetry);
        return switch (bands) {
            case 2 -> "Low vs high";
            case 3 -> "Middle vs ends";
            case 4 -> "Alternating quarters";
            case 5 -> "Shoulders vs the rest";
            case 6 -> "Lopsided shape";
            default -> "Fine detail, " + bands + " bands";
        };
    }
}
