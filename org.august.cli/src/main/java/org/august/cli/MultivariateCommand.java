package org.august.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.august.core.Depth;
import org.august.core.InvalidInputException;
import org.august.core.PValueMethod;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Plan;
import org.august.core.cross.CrossTest;
import org.august.core.multivariate.MultivariateTest;
import org.august.core.report.Criterion;
import org.august.core.report.Report;
import org.august.plot.Plot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "multivariate",
        description = "Tests whether two samples differ in several columns taken together.",
        footerHeading = "%nExample:%n",
        footer = "  august multivariate examples/penguins.csv --group sex --exclude year --method cross")
final class MultivariateCommand extends ComparisonCommand {
    enum Method {
        RINGS,
        CROSS
    }

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "rings (default): the paper's test. cross: finds more, and says which columns and pairs differ.")
    private Method jointMethod = Method.RINGS;

    @Option(
            names = "--show",
            paramLabel = "C",
            description = "With cross: draw this column, or given twice this pair, in place of the map.")
    private List<String> shown = new ArrayList<>();

    @Mixin
    private final KindOptions kinds = samples.kinds;

    MultivariateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Function<Plan, Comparison> prepare(Criterion criterion) {
        return jointMethod == Method.CROSS ? byCross(criterion) : byRings(criterion);
    }

    @Override
    void feed(Input input, Comparison comparison) {
        if (jointMethod == Method.CROSS) {
            input.feedWithLimits(comparison);
        } else {
            super.feed(input, comparison);
        }
    }

    @Override
    Plot figure(Report report) {
        return super.figure(report).withColumns(shown);
    }

    private Function<Plan, Comparison> byCross(Criterion criterion) {
        if (depth != Depth.AUTOMATIC) {
            throw new InvalidInputException(
                    "The cross test has no depth to choose. Leave out --depth, or use --method rings.");
        }
        // A column that the user named is tested whatever its kind.
        kinds.setEveryKind(kinds.everyKind() || !samples.columns().isEmpty());
        CrossTest base = CrossTest.withDefaults()
                .withPValueMethod(method)
                .withSeed(seed)
                .withThreads(threads)
                .withMissingValues(samples.missingValues());
        CrossTest test = draws == null ? base : base.withDraws(draws);
        return plan -> Comparison.ofCrossSymmetries(plan, test, criterion);
    }

    private Function<Plan, Comparison> byRings(Criterion criterion) {
        if (method != PValueMethod.AUTOMATIC && method != PValueMethod.PERMUTATION) {
            throw new InvalidInputException(
                    "The multivariate test has permutation p-values only. Leave out --p-value, or use --method cross.");
        }
        if (!shown.isEmpty()) {
            throw new InvalidInputException(
                    "Rings have no figure of a chosen column. Leave out --show, or use --method cross.");
        }
        MultivariateTest base = MultivariateTest.withDefaults()
                .withDepth(depth)
                .withSeed(seed)
                .withThreads(threads)
                .withMissingValues(samples.missingValues());
        MultivariateTest test = draws == null ? base : base.withDraws(draws);
        return plan -> Comparison.ofJointColumns(plan, test, criterion);
    }
}
