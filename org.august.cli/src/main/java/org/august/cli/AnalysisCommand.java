package org.august.cli;

import java.util.concurrent.Callable;
import org.august.core.AugustTest;
import org.august.core.Depth;
import org.august.core.report.Criterion;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that every subcommand has. */
abstract class AnalysisCommand implements Callable<Integer> {
    final Terminal terminal;

    @Mixin
    final SampleOptions samples = new SampleOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final FileOptions reading = new FileOptions();

    @Option(
            names = "--depth",
            paramLabel = "D",
            description = "broad, auto, 1 to 6, or all (the best of 1 to 4). Default: ${DEFAULT-VALUE}.")
    Depth depth = Depth.AUTOMATIC;

    @Option(names = "--alpha", paramLabel = "A", description = "The significance level. Default: ${DEFAULT-VALUE}.")
    double alpha = Criterion.DEFAULT.alpha();

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of the random draws. Default: ${DEFAULT-VALUE}.")
    long seed = AugustTest.DEFAULT_SEED;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to use. Default: one for each processor.")
    int threads = AugustTest.withDefaults().threads();

    AnalysisCommand(Terminal terminal) {
        this.terminal = terminal;
    }
}
