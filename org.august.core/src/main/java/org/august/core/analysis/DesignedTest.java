package org.august.core.analysis;

import static org.august.core.naming.Quoting.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.august.core.data.ColumnPair;
import org.august.core.data.Design;
import org.august.core.data.Observations;
import org.august.core.design.Rows;
import org.august.core.explanation.Names;
import org.august.core.family.TestFamily;
import org.august.core.format.Numbers;
import org.august.core.outcome.Sampling;
import org.august.core.report.Sizes;
import org.august.core.report.Subject;

/** Any test of a column, under a design with units or survey weights. It hands the rows to the test with the samples. */
record DesignedTest(PlainTest plain, ColumnPair pair, Design design) implements PendingTest {

    @Override
    public Subject subject() {
        return plain.subject();
    }

    @Override
    public Sizes sizes() {
        return plain.sizes();
    }

    @Override
    public TestFamily.Member member() {
        return new TestFamily.WithDesign(plain.member(), () -> rows(pair.rowsX()), () -> rows(pair.rowsY()));
    }

    private Rows rows(Observations all) {
        Observations tested = plain.asTested(all);
        return new Rows(
                tested.values(),
                design.hasUnits() ? tested.units() : null,
                design.weightColumn() != null ? tested.weights() : null,
                pair.column().isCounted() ? tested.counts() : null);
    }

    @Override
    public Attempt explain(TestFamily.Run run, BlindSpots blindSpots) {
        TestFamily.Designed designed = (TestFamily.Designed) run;
        List<String> description = new ArrayList<>();
        if (design.hasUnits()) {
            description.add(describeUnits(design, subject().names(), units(pair.rowsX()), units(pair.rowsY())));
        }
        if (design.weightColumn() != null) {
            description.add("Weighted by " + quote(design.weightColumn()) + ".");
        }
        Sampling sampling = Sampling.of(
                String.join(" ", description),
                design.weightColumn() != null,
                designed.effectiveX(),
                designed.effectiveY());
        // Categories have no direction, and a count of weighted pairs would not be the population's.
        if (plain instanceof RankTest && design.weightColumn() == null) {
            sampling = Pairs.changes(plain.asTested(pair.rowsX()), plain.asTested(pair.rowsY()))
                    .map(sampling::withPairChanges)
                    .orElse(sampling);
        }
        return plain.explain(designed.run(), sampling, blindSpots.ofUnits(designed.smallestPValue()));
    }

    /** Says how the units lie in the samples, so that the user can see whether the column means what they thought. */
    static String describeUnits(Design design, Names names, BitSet inX, BitSet inY) {
        int sizeX = inX.cardinality();
        int sizeY = inY.cardinality();
        int inBoth = (int) inX.stream().filter(inY::get).count();
        String single = Numbers.count(sizeX - inBoth) + " only in "
                + names.x() + " and " + Numbers.count(sizeY - inBoth) + " only in "
                + names.y() + ".";
        int all = sizeX + sizeY - inBoth;
        String unitColumn = design.unitColumn();
        if (unitColumn == null) {
            return Numbers.count(inBoth, "pair") + (all == inBoth ? "." : ", and values without a partner: " + single);
        }
        String units = Numbers.count(all, "unit") + " of " + quote(unitColumn);
        if (inBoth == 0) {
            return units + ", " + Numbers.count(sizeX) + " against " + Numbers.count(sizeY) + ".";
        }
        return all == inBoth
                ? units + ", each in both samples."
                : units + ": " + Numbers.count(inBoth) + " in both samples, " + single;
    }

    private BitSet units(Observations rows) {
        BitSet found = new BitSet();
        for (int unit : plain.asTested(rows).units()) {
            found.set(unit);
        }
        return found;
    }
}
