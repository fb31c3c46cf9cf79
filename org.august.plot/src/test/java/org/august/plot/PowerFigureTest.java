package org.august.plot;

import static org.august.plot.Images.image;
import static org.august.plot.Images.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.august.core.Depth;
import org.august.core.explanation.Names;
import org.august.core.power.PopulationSymmetry;
import org.august.core.power.PowerMethod;
import org.august.core.power.PowerPoint;
import org.august.core.power.PowerResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class PowerFigureTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>";
    private static final int CURVE_COLOUR = 0x0072b2;
    private static final PowerPoint ENOUGH = point(620, 3, 0.8, PowerMethod.LIMIT);
    private static final List<PowerPoint> RISING = List.of(
            point(29, 2, 0.2, PowerMethod.SIMULATION),
            point(30, 3, 0.15, PowerMethod.SIMULATION),
            point(300, 3, 0.5, PowerMethod.BLEND),
            ENOUGH,
            point(1000, 3, 0.99, PowerMethod.LIMIT));
    private static final Plot REACHED = plot(RISING, List.of(), ENOUGH, 0.3);
    private static final Plot FAR = plot(RISING, List.of(point(1_000_000_000, 3, 1, PowerMethod.LIMIT)), ENOUGH, 0.3);
    private static final Plot FLAT = plot(
            List.of(point(100, 3, 0.05, PowerMethod.SIMULATION), point(10_000, 3, 0.05, PowerMethod.LIMIT)),
            List.of(),
            null,
            0);

    private static PowerPoint point(long size, int depth, double power, PowerMethod method) {
        return new PowerPoint(size, 2 * size, depth, power, 0.002, method);
    }

    private static Plot plot(
            List<PowerPoint> curve, List<PowerPoint> requested, PowerPoint required, double imbalance) {
        return Plot.of(new PowerResult(
                new Names("mass", "old", MARKUP),
                0.05,
                0.8,
                2,
                Depth.AUTOMATIC,
                curve,
                requested,
                required,
                List.of(new PopulationSymmetry(1, 4, "++++----", "Low vs high", imbalance, -imbalance, 1)),
                "The finding about " + MARKUP + ".",
                List.of("The caution.")));
    }

    @Test
    void theImageTellsTheResult() throws Exception {
        String text = text(REACHED);
        for (String expected : List.of(
                "620 + 1,240 values needed",
                "The finding about " + MARKUP,
                "The caution.",
                "Target 80%",
                "Level 5%",
                "Low vs high",
                "S = 0.09.",
                "dips at 30")) {
            assertTrue(text.contains(expected), expected + " in " + text);
        }
        assertTrue(text(REACHED.withTitle("My study")).startsWith("My study"));
        assertTrue(text(FAR).contains("logarithmic scale"));
        String flat = text(FLAT);
        assertTrue(flat.contains("Not reachable"));
        assertFalse(flat.contains("Low vs high"));
    }

    @Test
    void theCurveRisesInThePng() throws Exception {
        BufferedImage image = image(REACHED);
        assertTrue(heightOfCurve(image, 600) > heightOfCurve(image, 150) + 150);
    }

    @Test
    void thePageGivesItsNumbersToMouseAndKeyboardAndFitsAnyWidth(@TempDir Path folder) {
        try (Browser browser = Browser.start(folder)) {
            browser.resize(1000, 700);
            browser.open(REACHED);
            browser.press(Keys.TAB, Keys.ARROW_RIGHT);
            assertEquals(
                    "30 + 60 values\nPower: 15.0% (standard error 0.2)\nDepth 3, by simulation", browser.tooltip());
            browser.hover(browser.findAll("[data-group=sizes]").get(3));
            assertTrue(browser.tooltip().startsWith("620 + 1,240 values: the size needed"));
            assertEquals(List.of(), browser.findAll("img"));
            for (Plot plot : List.of(REACHED, FAR, FLAT)) {
                browser.open(plot);
                for (int width : new int[] {360, 1000}) {
                    browser.resize(width, 700);
                    assertEquals(List.of(), browser.misplacedTexts(), "at width " + width);
                }
            }
            browser.assertQuiet();
        }
    }

    private static int heightOfCurve(BufferedImage image, int x) {
        return IntStream.range(0, image.getHeight())
                .filter(up -> (image.getRGB(x, image.getHeight() - 1 - up) & 0xffffff) == CURVE_COLOUR)
                .findFirst()
                .orElseThrow();
    }
}
