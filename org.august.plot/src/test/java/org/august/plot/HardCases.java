package org.august.plot;

import static org.august.plot.Reports.NAMES;
import static org.august.plot.Reports.values;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.august.core.AugustTest;
import org.august.core.explanation.Names;
import org.august.core.report.Report;

/** Data and names that are hard to draw. */
final class HardCases {
    static final Names MARKUP = new Names("</script><b>x</b>", "<img src=x onerror=a()>", "\"&amp;' <!-- $1 ]]>");

    static final Map<String, Report> ALL = all();

    private HardCases() {}

    private static Map<String, Report> all() {
        Map<String, Report> cases = new LinkedHashMap<>();
        cases.put("five-point", pair(400, z -> fivePoint(1.6 * z), HardCases::fivePoint));
        cases.put("zeros", pair(1000, z -> 40 * Math.max(0, z + 0.2), z -> 40 * Math.max(0, z - 0.3)));
        cases.put("outlier", pair(200, z -> z > 2.5 ? 1e9 : z + 0.6, z -> z));
        cases.put("time-outs", timeOuts(0));
        cases.put("time-outs-and-shift", timeOuts(10));
        cases.put("code", pair(200, z -> z < -0.5 ? -999 : 50 + 10 * z, z -> 55 + 6 * z));
        cases.put("infinities", pair(200, z -> Math.abs(z) > 0.7 ? z / 0 : 2 * z, z -> z > 2 ? z / 0 : z));
        cases.put("only-infinities", pair(50, z -> (z + 1) / 0, z -> (z - 1) / 0));
        cases.put("separation", pair(100, z -> z, z -> z + 12));
        cases.put("constant", pair(100, z -> 5, z -> 5 + z));
        cases.put("constants", pair(50, z -> 5, z -> 5));
        cases.put("fifteen", pair(15, z -> 52 + 4 * z, z -> 45 + 4 * z));
        cases.put("three", pair(3, z -> z + 1, z -> z));
        cases.put("no-difference", pair(200, z -> z, z -> z));
        cases.put("tenfold", pair(300, z -> 10 * z, z -> z));
        cases.put("magnitudes", pair(1000, z -> Math.exp(3 * z + 6), z -> Math.exp(3 * z + 5)));
        cases.put("timestamps", pair(300, z -> 1.7e12 + 5e8 * (z + 0.5), z -> 1.7e12 + 5e8 * z));
        cases.put("huge", pair(100, z -> 1e307 * (z + 1), z -> 1e299 * z));
        cases.put("tiny", pair(100, z -> 1e-12 * (z + 1), z -> 1e-12 * z));
        cases.put("deepest", deep(6));
        cases.put("deep", deep(4));
        cases.put("markup", Reports.shift(MARKUP));
        cases.put("non-latin", Reports.shift(new Names("体重（グラム） масса тела", "مجموعة العلاج", "対照群 Ελλάδα")));
        cases.put(
                "long-names",
                Reports.shift(new Names(
                        "Time from the first visit to the site until the first completed purchase, in whole minutes",
                        "Customers_who_saw_the_redesigned_checkout_page_with_free_shipping_2024",
                        "Customers who saw the checkout page as it was before the redesign, in all regions")));
        return cases;
    }

    private static Report timeOuts(double shift) {
        double[] slow = values(11, 5000, z -> 55 + shift + 10 * z);
        IntStream.range(0, 200).forEach(i -> slow[i] = 2100 + 10 * i);
        return Reports.of(NAMES, slow, values(977, 5000, z -> 55 + 10 * z));
    }

    private static double fivePoint(double z) {
        return Math.max(1, Math.min(5, Math.rint(3 + z)));
    }

    private static Report pair(int size, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        return Reports.of(NAMES, values(11, size, x), values(977, size, y));
    }

    private static Report deep(int depth) {
        return Reports.of(
                NAMES,
                values(11, 3000, z -> z + 0.1 * Math.sin(8 * z)),
                values(977, 3000, z -> z),
                AugustTest.withDefaults().withDepth(depth));
    }
}
