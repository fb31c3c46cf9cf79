package org.august.benchmarks.multivariate;

import static org.august.benchmarks.multivariate.Rows.correlated;
import static org.august.benchmarks.multivariate.Rows.normal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.august.core.cross.CrossTest;
import org.august.core.explanation.Names;

/**
 * Reads the findings of the cross test, to see whether it names a pair whose correlation changed, and keeps quiet about
 * relations where only means shift. Prints Markdown tables, and exits with 1 if the pair is named in under 90% of
 * rejections, or a relation is claimed in 5% of them or more. Argument: the trials for each design (400).
 */
public final class CrossFindingStudy {
    private static final Names NAMES = new Names("", "X", "Y");

    /** The words of any sentence about a relation, be it a claim or a hint. */
    private static final Pattern ANY_RELATION =
            Pattern.compile("go together|go opposite ways|bends with|extreme together|rank correlation");

    private static final Pattern THE_PAIR = Pattern.compile("column 1 and column 2 go together more in Y");

    private record Design(String title, Rows x, Rows y, int sizeX, int sizeY) {}

    private CrossFindingStudy() {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 400;
        Rows linked = correlated(2, 0.6).beside(normal(8));
        List<Design> onePair = List.of(
                new Design("0 against 0.6", normal(10), linked, 128, 128),
                new Design("0 against 0.6, five-point", normal(10).fivePoint(), linked.fivePoint(), 128, 128),
                new Design("0 against 0.25", normal(10), correlated(2, 0.25).beside(normal(8)), 800, 800));
        Rows tied = correlated(4, 0.6);
        List<Design> shifts = List.of(
                new Design("10 columns, all by 0.2", normal(10), normal(10).plus(0.2), 128, 128),
                new Design(
                        "10 columns, correlations 0.5, all by 1",
                        correlated(10, 0.5),
                        correlated(10, 0.5).plus(1),
                        30,
                        150),
                new Design(
                        "2 columns, correlation 0.9, by 3 and -1",
                        correlated(2, 0.9),
                        correlated(2, 0.9).shifted(3, -1),
                        20,
                        1000),
                new Design("4 columns, correlations 0.6, all by 1", tied, tied.plus(1), 500, 2000),
                new Design(
                        "The same, cut to five points",
                        tied.fivePoint(),
                        tied.plus(1).fivePoint(),
                        2000,
                        2000),
                new Design("The same, cut to binary", binary(tied), binary(tied.plus(1.5)), 2000, 2000));
        SplittableRandom seeds = new SplittableRandom(1);
        double named = Arrays.stream(
                        table("One correlation among 10 columns", "Name the pair", onePair, THE_PAIR, trials, seeds))
                .min()
                .orElseThrow();
        double claimed = Arrays.stream(
                        table("Only means shift", "Mention a relation", shifts, ANY_RELATION, trials, seeds))
                .max()
                .orElseThrow();
        System.exit(named >= 0.9 && claimed < 0.05 ? 0 : 1);
    }

    private static Rows binary(Rows rows) {
        return rows.each(value -> value > 0 ? 1 : 0);
    }

    /** Prints and returns, for each design, the share of the rejections whose finding has the words. */
    private static double[] table(
            String title, String heading, List<Design> designs, Pattern words, int trials, SplittableRandom seeds) {
        System.out.println("| " + title + " | Sizes | Rejections | " + heading + " |");
        System.out.println("|---|---|---|---|");
        double[] shares = new double[designs.size()];
        for (int index = 0; index < shares.length; index++) {
            Design design = designs.get(index);
            List<String> findings =
                    findingsOfRejections(design, seeds.longs(trials).toArray());
            shares[index] =
                    (double) findings.stream().filter(words.asPredicate()).count() / findings.size();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d/%,d | %d | %.1f%% |%n",
                    design.title(),
                    design.sizeX(),
                    design.sizeY(),
                    findings.size(),
                    100 * shares[index]);
        }
        System.out.println();
        return shares;
    }

    private static List<String> findingsOfRejections(Design design, long[] seeds) {
        return Arrays.stream(seeds)
                .parallel()
                .mapToObj(SplittableRandom::new)
                .map(random -> CrossTest.withDefaults()
                        .withDraws(199)
                        .withThreads(1)
                        .withSeed(random.nextLong())
                        .test(
                                design.x().draw(random, design.sizeX()),
                                design.y().draw(random, design.sizeY())))
                .filter(result -> result.pValue() <= 0.05)
                .map(result -> result.finding(NAMES, true).text())
                .toList();
    }
}
