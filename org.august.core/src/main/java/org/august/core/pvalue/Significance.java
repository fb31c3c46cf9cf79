package org.august.core.pvalue;

import java.util.List;
import org.august.core.DecidingPart;
import org.august.core.PValue;
import org.august.core.Symmetry;
import org.august.core.statistic.Cells;

/**
 * What the null distribution says of the data.
 *
 * @param pValue the p-value of the test
 * @param cells the cells at the depth that the result shows
 * @param symmetries the symmetries at that depth
 * @param decidedBy the part of the test that gave the strongest evidence
 */
record Significance(PValue pValue, Cells cells, List<Symmetry> symmetries, DecidingPart decidedBy) {
    Significance withPValue(PValue other) {
        return new Significance(other, cells, symmetries, decidedBy);
    }
}
