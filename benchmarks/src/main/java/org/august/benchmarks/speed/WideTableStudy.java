package org.august.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.august.core.AugustTest;
import org.august.core.Depth;

/**
 * Times runs over a {@link WideTable} beside a loop of SciPy's {@code ks_2samp}: in a warm JVM, and as a whole command.
 * Prints a Markdown table. The arguments are the command line's launcher, {@code ./august} unless given.
 */
public final class WideTableStudy {
    private static final int WARM_UP_RUNS = 4;
    private static final int TIMED_RUNS = 5;
    private static final int TIMED_COMMANDS = 3;
    private static final int CHANGED_COLUMNS = 25;
    private static final List<Depth> DEPTHS = List.of(Depth.AUTOMATIC, Depth.BROAD);

    /** Work to be timed. */
    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    private WideTableStudy() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> launcher = args.length > 0 ? List.of(args) : List.of("./august");
        System.out.println("| Data | Changed | Test | Found | SciPy, s | Warm, s | Ratio | Command, s | Ratio |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        Path file = Files.createTempFile("august-wide", ".csv");
        try {
            for (WideTable.Kind kind : WideTable.Kind.values()) {
                for (int changed : new int[] {0, CHANGED_COLUMNS}) {
                    print(kind, changed, launcher, file);
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void print(WideTable.Kind kind, int changed, List<String> launcher, Path file)
            throws IOException, InterruptedException {
        WideTable table = new WideTable(kind, changed);
        table.writeCsv(file);
        OptionalDouble sciPy = SciPy.milliseconds(table.columnsOfGroup(0), table.columnsOfGroup(1), WideTable.COLUMNS);
        double peer = sciPy.orElse(Double.NaN) / 1000;
        for (Depth depth : DEPTHS) {
            AugustTest test = AugustTest.withDefaults().withDepth(depth);
            medianSeconds(WARM_UP_RUNS, () -> table.run(test));
            double warm = medianSeconds(TIMED_RUNS, () -> table.run(test));
            List<String> command = new ArrayList<>(launcher);
            command.addAll(List.of(depth == Depth.AUTOMATIC ? "test" : "compare", file.toString(), "--group", "group"));
            double whole = medianSeconds(TIMED_COMMANDS, () -> execute(command));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %s | %d | %.2f | %.2f | %.1f | %.2f | %.1f |%n",
                    kind.label,
                    changed,
                    depth == Depth.AUTOMATIC ? "paper's" : "broad",
                    table.run(test).significantCount(),
                    peer,
                    warm,
                    warm / peer,
                    whole,
                    whole / peer);
        }
    }

    private static void execute(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("The command failed: " + command);
        }
    }

    private static double medianSeconds(int runs, Work work) throws IOException, InterruptedException {
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            work.run();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }
}
