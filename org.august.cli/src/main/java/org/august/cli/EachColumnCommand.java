package org.august.cli;

import java.util.Locale;
import java.util.function.Function;
import org.august.core.AugustTest;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.Defaults;
import org.august.core.comparison.Plan;
import org.august.core.comparison.Safeguards;
import org.august.core.report.Criterion;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tests each column by itself. {@code compare} and {@code test} differ only in the defaults that they give it. */
abstract class EachColumnCommand extends ComparisonCommand {
    enum RoundOff {
        TIE,
        KEEP;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    enum Identifiers {
        SKIP,
        TEST;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--min-gap",
            paramLabel = "SHARE",
            description = "A difference under this gap is negligible. 0.05 is 5 percentage points.")
    private double minGap = Criterion.DEFAULT.minGap();

    @Option(
            names = "--round-off",
            paramLabel = "RULE",
            description = "tie or keep values that differ only by round-off. Default: ${DEFAULT-VALUE}.")
    private RoundOff roundOff;

    @Option(
            names = "--identifiers",
            paramLabel = "RULE",
            description = "skip or test identifiers that --column does not name. Default: ${DEFAULT-VALUE}.")
    private Identifiers identifiers;

    @Mixin
    private final KindOptions kinds = samples.kinds;

    EachColumnCommand(Terminal terminal, Defaults defaults) {
        super(terminal);
        kinds.setEveryKind(defaults.testsEveryKind());
        depth = defaults.test().depth();
        roundOff = defaults.safeguards().tiesRoundOff() ? RoundOff.TIE : RoundOff.KEEP;
        identifiers = defaults.safeguards().leavesOutIdentifiers() ? Identifiers.SKIP : Identifiers.TEST;
    }

    @Override
    void feed(Input input, Comparison comparison) {
        input.feedWithLimits(comparison);
    }

    @Override
    Function<Plan, Comparison> prepare(Criterion criterion) {
        AugustTest base = AugustTest.withDefaults()
                .withDepth(depth)
                .withPValueMethod(method)
                .withSeed(seed)
                .withThreads(threads)
                .withMissingValues(samples.missingValues());
        AugustTest test = draws == null ? base : base.withDraws(draws);
        Criterion withMinGap = criterion.withMinGap(minGap);
        Safeguards safeguards = Safeguards.NONE
                .withRoundOffTied(roundOff == RoundOff.TIE)
                .withIdentifiersLeftOut(identifiers == Identifiers.SKIP);
        // The columns have the spelling of the file only once it is open.
        return plan -> Comparison.ofEachColumn(plan, test, withMinGap, safeguards.withNamedColumns(samples.columns()));
    }
}
