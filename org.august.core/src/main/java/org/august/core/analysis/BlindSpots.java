package org.august.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.PValue;
import org.august.core.PValueMethod;
import org.august.core.Sample;
import org.august.core.diagnostics.TooSmall;
import org.august.core.diagnostics.UnseenExtremes;
import org.august.core.explanation.Names;
import org.august.core.outcome.CategoryCounts;
import org.august.core.outcome.Caution;
import org.august.core.outcome.ValueScale;
import org.august.core.report.Criterion;

/** Finds the cautions for a test that is not significant, and perhaps could not have been. Thread-safe. */
final class BlindSpots {

    private final AugustTest test;
    private final TooSmall tooSmall;
    /** A p-value that reaches this level is significant whatever the other tests find. */
    private final double level;

    BlindSpots(AugustTest test, Criterion criterion, int tests) {
        this.test = test;
        this.tooSmall = new TooSmall(test.depth(), criterion, tests);
        this.level = criterion.smallestLevel(tests);
    }

    List<Caution> ofRanks(Sample x, Sample y, Names names, ValueScale scale, PValue p) {
        List<Caution> cautions = new ArrayList<>();
        if (p.value() > level) {
            // The automatic method is the exact one wherever samples could be too small.
            if (test.pValueMethod() != PValueMethod.AUTOMATIC || p.method() == PValueMethod.EXACT) {
                tooSmall.caution(x, y).ifPresent(cautions::add);
            }
            if (test.depth() != Depth.BROAD) {
                UnseenExtremes.caution(x, y, names, scale, level).ifPresent(cautions::add);
            }
        }
        return cautions;
    }

    List<Caution> ofUnits(double smallestPValue) {
        return tooSmall.ofUnits(smallestPValue).stream().toList();
    }

    List<Caution> ofCategories(CategoryCounts counts) {
        return tooSmall.bySizes(counts.sizeX(), counts.sizeY(), "values").stream()
                .toList();
    }
}
