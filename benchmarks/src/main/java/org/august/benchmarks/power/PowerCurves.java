package org.august.benchmarks.power;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Draws the power curves of AUGUST and five other tests against the paper's six one-column families. Arguments: the PNG
 * to write (which-test.png), and the trials at each point (2000).
 */
public final class PowerCurves {
    private PowerCurves() {}

    public static void main(String[] args) throws IOException {
        Path figure = Path.of(args.length > 0 ? args[0] : "which-test.png");
        int trials = args.length > 1 ? Integer.parseInt(args[1]) : 2000;
        Contest contest = new Contest();
        Map<Alternative, double[][]> curves = new LinkedHashMap<>();
        for (Alternative family : Alternative.ALL) {
            double[][] powers = new double[Alternative.STEPS + 1][];
            Arrays.setAll(
                    powers,
                    step -> contest.powers(
                            family.at(0).samplers(),
                            family.at(step).samplers(),
                            trials,
                            family.title().hashCode()));
            curves.put(family, powers);
        }
        CurvesFigure.write(curves, figure);
    }
}
