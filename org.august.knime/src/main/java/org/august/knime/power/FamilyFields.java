package org.august.knime.power;

import org.august.core.power.Family;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The dialog's fields for each family of distributions. Their names are stored in workflows. */
final class FamilyFields {
    private FamilyFields() {}

    private static double initial(Family family, int parameter) {
        return family.parameters().get(parameter).defaultValue();
    }

    @LoadDefaultsForAbsentFields
    static final class Normal implements NodeParameters {
        @Widget(title = "Mean", description = "Normal: the centre.")
        double mean = initial(Family.NORMAL, 0);

        @Widget(title = "Standard deviation", description = "Normal: the spread, above 0.")
        double sd = initial(Family.NORMAL, 1);
    }

    @LoadDefaultsForAbsentFields
    static final class Laplace implements NodeParameters {
        @Widget(title = "Location", description = "Laplace: the centre.")
        double location = initial(Family.LAPLACE, 0);

        @Widget(title = "Scale", description = "Laplace: the mean distance from the centre, above 0.")
        double scale = initial(Family.LAPLACE, 1);
    }

    @LoadDefaultsForAbsentFields
    static final class LogNormal implements NodeParameters {
        @Widget(title = "Mean of the logarithm", description = "Log-normal: the natural logarithm of the median.")
        double meanLog = initial(Family.LOG_NORMAL, 0);

        @Widget(
                title = "Standard deviation of the logarithm",
                description = "Log-normal: above 0. Larger is more skewed.")
        double sdLog = initial(Family.LOG_NORMAL, 1);
    }

    @LoadDefaultsForAbsentFields
    static final class Gamma implements NodeParameters {
        @Widget(title = "Shape", description = "Gamma: above 0. Smaller is more skewed.")
        double shape = initial(Family.GAMMA, 0);

        @Widget(title = "Scale", description = "Gamma: above 0. The mean is shape times scale, plus the shift.")
        double scale = initial(Family.GAMMA, 1);

        @Widget(title = "Shift", description = "Gamma: the lowest possible value.")
        double shift = initial(Family.GAMMA, 2);
    }

    @LoadDefaultsForAbsentFields
    static final class Beta implements NodeParameters {
        @Widget(title = "Shape a", description = "Beta: above 0. Larger moves the values towards 1.")
        double a = initial(Family.BETA, 0);

        @Widget(title = "Shape b", description = "Beta: above 0. Larger moves the values towards 0.")
        double b = initial(Family.BETA, 1);
    }

    @LoadDefaultsForAbsentFields
    static final class Uniform implements NodeParameters {
        @Widget(title = "Minimum", description = "Uniform: the lowest value.")
        double min = initial(Family.UNIFORM, 0);

        @Widget(title = "Maximum", description = "Uniform: the highest value.")
        double max = initial(Family.UNIFORM, 1);
    }

    @LoadDefaultsForAbsentFields
    static final class Mixture implements NodeParameters {
        @Widget(title = "First mean", description = "Mixture: the centre of the first bell curve.")
        double mean1 = initial(Family.NORMAL_MIXTURE, 0);

        @Widget(
                title = "First standard deviation",
                description = "Mixture: the spread of the first bell curve, above 0.")
        double sd1 = initial(Family.NORMAL_MIXTURE, 1);

        @Widget(title = "Second mean", description = "Mixture: the centre of the second bell curve.")
        double mean2 = initial(Family.NORMAL_MIXTURE, 2);

        @Widget(
                title = "Second standard deviation",
                description = "Mixture: the spread of the second bell curve, above 0.")
        double sd2 = initial(Family.NORMAL_MIXTURE, 3);

        @Widget(
                title = "Share of the first",
                description = "Mixture: the share of values from the first bell curve, 0 to 1.")
        double weight1 = initial(Family.NORMAL_MIXTURE, 4);
    }
}
