package org.august.core.comparison;

import org.august.core.AugustTest;
import org.august.core.Depth;

/**
 * The two sets of defaults for testing each column. The command line and the nodes take theirs from here.
 *
 * <pre>{@code
 * Defaults defaults = Defaults.RECOMMENDED;
 * Plan plan = layout.withEveryKind(defaults.testsEveryKind()).plan(tables);
 * Comparison.ofEachColumn(plan, defaults.test(), Criterion.DEFAULT, defaults.safeguards());
 * }</pre>
 *
 * @since 1.1
 */
public enum Defaults {
    /** The paper's test on the numeric columns as they are. These never change, so neither do the numbers that they give. */
    PAPER(Depth.AUTOMATIC, Safeguards.NONE),
    /** The broad test on every kind of column, with round-off counted as tied and identifiers left out. */
    RECOMMENDED(Depth.BROAD, Safeguards.NONE.withRoundOffTied(true).withIdentifiersLeftOut(true));

    private final Depth depth;

    @SuppressWarnings("ImmutableEnumChecker") // Safeguards is immutable, but carries no annotation that says so.
    private final Safeguards safeguards;

    Defaults(Depth depth, Safeguards safeguards) {
        this.depth = depth;
        this.safeguards = safeguards;
    }

    /** Returns the test. Its depth is all that sets it apart from {@link AugustTest#withDefaults()}. */
    public AugustTest test() {
        return AugustTest.withDefaults().withDepth(depth);
    }

    /** Returns whether every kind of column is tested, as {@link Layout#withEveryKind} sets it, or numbers only. */
    public boolean testsEveryKind() {
        return this == RECOMMENDED;
    }

    /** Returns what is done about round-off and identifiers. */
    public Safeguards safeguards() {
        return safeguards;
    }
}
