package org.august.benchmarks.cautions;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.august.benchmarks.Markdown;
import org.august.benchmarks.cautions.Designs.Design;
import org.august.core.outcome.Caution;

/**
 * How often each caution fires. For clean data a cell is the highest rate, in percent, over the sizes; the last row
 * pools all trials. For flawed data there is a row for each size. Samples of equal size are two columns in half of the
 * trials.
 *
 * <p>Argument: the trials for each kind of data and size (2,000).
 */
public final class CautionRates {

    private static final int[][] SIZES = {{25, 25}, {100, 100}, {30, 600}, {500, 500}};
    private static final Caution.Kind[] KINDS = Caution.Kind.values();
    private static final String FORMAT = "%.2f";

    private CautionRates() {}

    /** Prints two Markdown tables. */
    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 2_000;
        printHeader("Clean data");
        double[] pooled = new double[KINDS.length];
        int cells = Designs.clean().size() * SIZES.length;
        Designs.clean().forEach((name, design) -> {
            double[] highest = new double[KINDS.length];
            for (int[] sizes : SIZES) {
                double[] rates = rates(name, design, sizes, trials);
                for (int kind = 0; kind < KINDS.length; kind++) {
                    highest[kind] = Math.max(highest[kind], rates[kind]);
                    pooled[kind] += rates[kind] / cells;
                }
            }
            Markdown.printRow(name, FORMAT, highest);
        });
        Markdown.printRow("All trials", FORMAT, pooled);
        System.out.println();
        printHeader("Flawed data");
        Designs.flawed().forEach((name, design) -> {
            for (int size : new int[] {25, 100}) {
                Markdown.printRow(
                        name + ", " + size + " a side", FORMAT, rates(name, design, new int[] {size, size}, trials));
            }
        });
    }

    private static double[] rates(String name, Design design, int[] sizes, int trials) {
        SplittableRandom random = new SplittableRandom(31L * name.hashCode() + sizes[1]);
        double[] rates = new double[KINDS.length];
        for (int trial = 0; trial < trials; trial++) {
            for (Caution caution : design.draw(random, sizes[0], sizes[1]).cautions(trial % 2 == 0)) {
                rates[List.of(KINDS).indexOf(caution.kind())] += 100.0 / trials;
            }
        }
        return rates;
    }

    private static void printHeader(String title) {
        Markdown.printHeader(title, Stream.of(KINDS).map(Caution.Kind::key).toList());
    }
}
