package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

public interface EffectPredicateProvider {

    EffectPredicate init(PredicateInitializer initializer);

    interface PredicateInitializer {

        EffectPredicate getConstant(Predicate<NodeParametersInput> predicate);

        PredicateInitializer.StringReference getString(Class<? extends ParameterReference<String>> type);

        interface StringReference {
            EffectPredicate isEqualTo(String text);
        }

        <E extends Enum<E>> PredicateInitializer.EnumReference<E> getEnum(Class<? extends ParameterReference<E>> type);

        EffectPredicate getPredicate(Class<? extends EffectPredicateProvider> type);

        boolean isMissing(Class<? extends ParameterReference<?>> type);

        interface EnumReference<E extends Enum<E>> {

            EffectPredicate isOneOf(E... types);
        }
    }
}
