package org.august.benchmarks.comparison;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.august.benchmarks.Rates;
import org.august.core.AugustTest;
import org.august.core.Depth;

/**
 * How often a run of 200 columns without any difference reports one, with the default seed as users keep it. Prints a
 * Markdown table, and exits with 1 if a rate is over the level by 2.58 standard errors. The argument is the number of
 * tables for each design (2000).
 */
public final class FamilyWiseError {
    private static final int COLUMNS = 200;
    private static final double LEVEL = 0.05;

    private record Design(String name, int rowsASide, Depth depth, ToDoubleFunction<SplittableRandom> value) {}

    private static final List<Design> DESIGNS = List.of(
            new Design("continuous", 30, Depth.AUTOMATIC, SplittableRandom::nextDouble),
            new Design("70% zeros", 30, Depth.AUTOMATIC, random -> random.nextDouble() < 0.7 ? 0 : random.nextDouble()),
            new Design("seven-point scale", 60, Depth.AUTOMATIC, random -> random.nextInt(7)),
            new Design("one decimal, SD 10", 130, Depth.BROAD, random -> Math.rint(100 * random.nextGaussian())));

    private FamilyWiseError() {}

    public static void main(String[] args) {
        int tables = args.length > 0 ? Integer.parseInt(args[0]) : 2_000;
        double error = Rates.standardError(LEVEL, tables);
        System.out.println("| Data | Values a side | Depth | Tables | With a false discovery | Standard error |");
        System.out.println("|---|---|---|---|---|---|");
        boolean allHold = true;
        for (Design design : DESIGNS) {
            double rate = rate(design, tables);
            allHold &= rate <= Rates.allowed(LEVEL, tables);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %s | %,d | %.3f | %.3f |%n",
                    design.name(),
                    design.rowsASide(),
                    design.depth(),
                    tables,
                    rate,
                    error);
        }
        System.exit(allHold ? 0 : 1);
    }

    private static double rate(Design design, int tables) {
        SplittableRandom random = new SplittableRandom(DESIGNS.indexOf(design));
        AugustTest test = AugustTest.withDefaults().withDepth(design.depth());
        int withDiscovery = 0;
        for (int trial = 0; trial < tables; trial++) {
            RandomTable table = new RandomTable(design.rowsASide(), COLUMNS, design.value(), random);
            withDiscovery += Math.min(1, table.run(test).significantCount());
        }
        return (double) withDiscovery / tables;
    }
}
