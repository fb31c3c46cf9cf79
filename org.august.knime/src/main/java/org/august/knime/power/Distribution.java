package org.august.knime.power;

import org.august.core.power.Family;
import org.august.core.power.Population;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;

/** A named distribution, with the fields of its family. The fields' and constants' names are stored in workflows. */
@LoadDefaultsForAbsentFields
final class Distribution implements NodeParameters {
    enum FamilyChoice {
        @Label(value = "Normal", description = "The bell curve.")
        NORMAL,
        @Label(value = "Laplace", description = "Symmetric, with a sharp peak and heavier tails than the normal.")
        LAPLACE,
        @Label(value = "Log-normal", description = "Positive with a long right tail, like incomes.")
        LOG_NORMAL,
        @Label(value = "Gamma", description = "Skewed to the right, like waiting times.")
        GAMMA,
        @Label(value = "Beta", description = "Between 0 and 1, like proportions.")
        BETA,
        @Label(value = "Uniform", description = "All values in a range are equally likely.")
        UNIFORM,
        @Label(value = "Two-normal mixture", description = "Two bell curves, like a blend of two populations.")
        NORMAL_MIXTURE
    }

    interface FamilyField extends ParameterReference<FamilyChoice> {}

    @Widget(title = "Family", description = "The kind of distribution that you expect the sample to have.")
    @ValueReference(FamilyField.class)
    FamilyChoice family = FamilyChoice.NORMAL;

    @Effect(predicate = IsNormal.class, type = Effect.EffectType.SHOW)
    FamilyFields.Normal normal = new FamilyFields.Normal();

    @Effect(predicate = IsLaplace.class, type = Effect.EffectType.SHOW)
    FamilyFields.Laplace laplace = new FamilyFields.Laplace();

    @Effect(predicate = IsLogNormal.class, type = Effect.EffectType.SHOW)
    FamilyFields.LogNormal logNormal = new FamilyFields.LogNormal();

    @Effect(predicate = IsGamma.class, type = Effect.EffectType.SHOW)
    FamilyFields.Gamma gamma = new FamilyFields.Gamma();

    @Effect(predicate = IsBeta.class, type = Effect.EffectType.SHOW)
    FamilyFields.Beta beta = new FamilyFields.Beta();

    @Effect(predicate = IsUniform.class, type = Effect.EffectType.SHOW)
    FamilyFields.Uniform uniform = new FamilyFields.Uniform();

    @Effect(predicate = IsMixture.class, type = Effect.EffectType.SHOW)
    FamilyFields.Mixture mixture = new FamilyFields.Mixture();

    static Distribution normalWithMean(double mean) {
        Distribution distribution = new Distribution();
        distribution.normal.mean = mean;
        return distribution;
    }

    Population population() {
        return switch (family) {
            case NORMAL -> Population.of(Family.NORMAL, normal.mean, normal.sd);
            case LAPLACE -> Population.of(Family.LAPLACE, laplace.location, laplace.scale);
            case LOG_NORMAL -> Population.of(Family.LOG_NORMAL, logNormal.meanLog, logNormal.sdLog);
            case GAMMA -> Population.of(Family.GAMMA, gamma.shape, gamma.scale, gamma.shift);
            case BETA -> Population.of(Family.BETA, beta.a, beta.b);
            case UNIFORM -> Population.of(Family.UNIFORM, uniform.min, uniform.max);
            case NORMAL_MIXTURE ->
                Population.of(
                        Family.NORMAL_MIXTURE, mixture.mean1, mixture.sd1, mixture.mean2, mixture.sd2, mixture.weight1);
        };
    }

    /** KNIME takes a condition as a class, so each family needs one. */
    abstract static class IsFamily implements EffectPredicateProvider {
        private final FamilyChoice choice;

        IsFamily(FamilyChoice choice) {
            this.choice = choice;
        }

        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(FamilyField.class).isOneOf(choice);
        }
    }

    static final class IsNormal extends IsFamily {
        IsNormal() {
            super(FamilyChoice.NORMAL);
        }
    }

    static final class IsLaplace extends IsFamily {
        IsLaplace() {
            super(FamilyChoice.LAPLACE);
        }
    }

    static final class IsLogNormal extends IsFamily {
        IsLogNormal() {
            super(FamilyChoice.LOG_NORMAL);
        }
    }

    static final class IsGamma extends IsFamily {
        IsGamma() {
            super(FamilyChoice.GAMMA);
        }
    }

    static final class IsBeta extends IsFamily {
        IsBeta() {
            super(FamilyChoice.BETA);
        }
    }

    static final class IsUniform extends IsFamily {
        IsUniform() {
            super(FamilyChoice.UNIFORM);
        }
    }

    static final class IsMixture extends IsFamily {
        IsMixture() {
            super(FamilyChoice.NORMAL_MIXTURE);
        }
    }
}
