package org.august.core.multivariate;

import java.util.List;
import org.august.core.AugustResult;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.outcome.Finding;

/**
 * The result of a {@link MultivariateTest}. It holds summaries, never the rows.
 *
 * @param columns the columns that were used; the warnings name any that were left out
 * @param decidedByX whether the rings around X gave the larger statistic
 * @param aroundX the distances from the centre of X
 * @param aroundY the distances from the centre of Y
 * @param densities where X and then Y lie, if there are two columns; otherwise empty
 */
public record MultivariateResult(
        List<String> columns, boolean decidedByX, Rings aroundX, Rings aroundY, List<Density> densities) {

    /** Copies the lists. */
    public MultivariateResult {
        columns = List.copyOf(columns);
        densities = List.copyOf(densities);
    }

    /** The sample whose rings gave the larger statistic. */
    public Side decidingSide() {
        return decidedByX ? Side.X : Side.Y;
    }

    /** The distances from one sample's centre. */
    public Rings around(Side side) {
        return side == Side.X ? aroundX : aroundY;
    }

    /** The rings that gave the larger statistic. */
    public Rings deciding() {
        return around(decidingSide());
    }

    /** The sizes, statistic, p-value and warnings of the test, with the cells and symmetries of the deciding rings. */
    public AugustResult test() {
        return deciding().test();
    }

    /** The larger of the two AUGUST statistics, at most 1. */
    public double statistic() {
        return test().statistic();
    }

    /** The permutation p-value: never NaN, 0 or above 1. */
    public double pValue() {
        return test().pValue();
    }

    /**
     * Which sample's rings decided and where the other sample lies in them, in a few sentences.
     *
     * @param significant the verdict, after any adjustment for other tests; if false, the finding tells no story
     */
    public String finding(String nameX, String nameY, boolean significant) {
        return finding(nameX, nameY, significant, decidingSide());
    }

    /** The finding in the rings of a chosen sample, which need not be the deciding one. */
    public String finding(String nameX, String nameY, boolean significant, Side reference) {
        return finding(new Names("", nameX, nameY), significant, reference).text();
    }

    /**
     * The finding in the rings of a chosen sample, with the shares that it quotes.
     *
     * @since 1.1
     */
    public Finding finding(Names names, boolean significant, Side reference) {
        RingFindings findings = new RingFindings(this, names, reference);
        return significant ? findings.difference() : findings.noDifference();
    }
}
