package org.august.knime.samples;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;

/** The parts of the dialogs that choose samples, from top to bottom. */
public interface Sections {
    /** Where the samples come from. */
    @Section(title = "Samples")
    @Effect(predicate = When.AnyTable.class, type = Effect.EffectType.SHOW)
    interface Samples {
        /** The layout of the samples, and the group column. */
        interface Source {}

        /** Which groups are compared. */
        @After(Source.class)
        interface Pairs {}

        /** The groups' names. */
        @After(Pairs.class)
        interface Groups {}

        /** The columns of values. */
        @After(Groups.class)
        interface Values {}

        /** Whether two columns are paired, and the order of text values. */
        @After(Values.class)
        interface Orders {}
    }

    /** What a row stands for. It takes one line of the dialog, and opens as a panel of its own. */
    @Section(title = "Study design", sideDrawer = true)
    @After(Samples.class)
    @Effect(predicate = When.AnyTable.class, type = Effect.EffectType.SHOW)
    interface Design {
        /** Units, segments and weights. */
        interface Structure {}

        /** The count columns. */
        @After(Structure.class)
        interface Counts {}
    }

    /** The level, and what else the answer is judged by. */
    @Section(title = "Significance")
    @After(Design.class)
    interface Significance {}

    /** What is done with untidy input. The defaults seldom need a change. */
    @Section(title = "Untidy data")
    @Advanced
    @After(Method.class)
    @Effect(predicate = When.AnyTable.class, type = Effect.EffectType.SHOW)
    interface UntidyData {}

    /** Settings that seldom need a change. */
    @Section(title = "Method")
    @Advanced
    @After(Significance.class)
    interface Method {
        /** What is computed. */
        interface Statistic {}

        /** How random draws are made. */
        @After(Statistic.class)
        interface Draws {}
    }
}
