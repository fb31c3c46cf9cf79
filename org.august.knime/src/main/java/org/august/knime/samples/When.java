package org.august.knime.samples;

import org.august.core.setup.Guesser;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;

/** The conditions under which the dialogs show a field. */
public final class When {
    private When() {}

    private static EffectPredicate tables(PredicateInitializer dialog, int count) {
        return dialog.getConstant(input -> input.getInPortSpecs().length == count);
    }

    private static EffectPredicate layout(PredicateInitializer dialog, SampleParameters.SampleLayout layout) {
        return tables(dialog, 1)
                .and(dialog.getEnum(DialogGuess.SampleLayout.class).isOneOf(layout));
    }

    /** A dialog with no choice of comparison always compares two groups. */
    private static EffectPredicate twoGroupsOr(PredicateInitializer dialog, GroupComparison other) {
        EffectPredicate grouped = dialog.getPredicate(Grouped.class);
        return dialog.isMissing(GroupComparison.Field.class)
                ? grouped
                : grouped.and(dialog.getEnum(GroupComparison.Field.class).isOneOf(GroupComparison.TWO_GROUPS, other));
    }

    /** The node has a table port. */
    public static final class AnyTable implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return tables(dialog, 0).negate();
        }
    }

    static final class OneTable implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return tables(dialog, 1);
        }
    }

    /** Each sample has a table of its own. */
    public static final class TwoTables implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return tables(dialog, 2);
        }
    }

    /** A group column splits one table. */
    public static final class Grouped implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return layout(dialog, SampleParameters.SampleLayout.GROUPS);
        }
    }

    /** The samples stand side by side in one table. */
    public static final class SideBySide implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return layout(dialog, SampleParameters.SampleLayout.COLUMNS);
        }
    }

    /** The samples stand side by side, or are taken to as long as the user has not chosen. */
    public static final class TwoColumns implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            EffectPredicate guessed = dialog.getConstant(
                    input -> !new Guesser(ColumnProfiles.of(input.getInPortSpecs(), true)).isGrouped(""));
            return dialog.getPredicate(SideBySide.class)
                    .or(dialog.getPredicate(Grouped.class)
                            .and(guessed)
                            .and(dialog.getString(DialogGuess.GroupColumn.class).isEqualTo("")));
        }
    }

    static final class GroupXNeeded implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return twoGroupsOr(dialog, GroupComparison.ONE_AGAINST_REST);
        }
    }

    static final class AnyGroupNeeded implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(GroupXNeeded.class).or(dialog.getPredicate(GroupYNeeded.class));
        }
    }

    static final class GroupYNeeded implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return twoGroupsOr(dialog, GroupComparison.EACH_AGAINST_CONTROL);
        }
    }
}
