package org.august.core.comparison;

import java.util.Collection;
import java.util.Set;
import org.august.core.analysis.Screening;

/**
 * What a {@link Comparison} of each column does about data that would mislead it. Whatever is chosen here, such data
 * gets a caution. Immutable.
 *
 * @since 1.1
 */
public final class Safeguards {

    /** Tests every column, with its values just as they are. */
    public static final Safeguards NONE = new Safeguards(false, false, Set.of());

    private final boolean tiesRoundOff;
    private final boolean leavesOutIdentifiers;
    private final Set<String> namedColumns;

    private Safeguards(boolean tiesRoundOff, boolean leavesOutIdentifiers, Set<String> namedColumns) {
        this.tiesRoundOff = tiesRoundOff;
        this.leavesOutIdentifiers = leavesOutIdentifiers;
        this.namedColumns = namedColumns;
    }

    /** Sets whether values that differ only by round-off or single precision count as equal. */
    public Safeguards withRoundOffTied(boolean tied) {
        return new Safeguards(tied, leavesOutIdentifiers, namedColumns);
    }

    /** Sets whether identifiers and row counters are left out. Their tests are then skipped, with the reason. */
    public Safeguards withIdentifiersLeftOut(boolean leftOut) {
        return new Safeguards(tiesRoundOff, leftOut, namedColumns);
    }

    /**
     * Sets the columns that the user asked for by name, which are tested even if they look like identifiers. So are the
     * columns of a layout that names one for each sample. {@link Layout#withColumns} alone does not count as naming.
     */
    public Safeguards withNamedColumns(Collection<String> columns) {
        return new Safeguards(tiesRoundOff, leavesOutIdentifiers, Set.copyOf(columns));
    }

    /** Returns whether values that differ only by round-off count as equal. */
    public boolean tiesRoundOff() {
        return tiesRoundOff;
    }

    /** Returns whether identifiers are left out unless they are named. */
    public boolean leavesOutIdentifiers() {
        return leavesOutIdentifiers;
    }

    Screening screening(Plan plan) {
        boolean mayLeaveOut = leavesOutIdentifiers && !plan.namesItsColumns();
        return new Screening(tiesRoundOff, column -> mayLeaveOut && !namedColumns.contains(column));
    }
}
