package org.august.plot;

import static org.august.plot.Images.image;
import static org.august.plot.Images.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.august.core.explanation.Side;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class JointFigureTest {
    private static final Report CORRELATION = JointReports.correlation();

    /** The share of the first plane's dots, by area, that lies outside the ring with the heavy outline. */
    private static final String SHARE_OUTSIDE = """
            (() => {
              const plane = document.querySelector("[clip-path='url(#plane-X)']");
              const ring = plane.querySelector("path[stroke-width='1.5']");
              const dots = Array.from(plane.querySelectorAll("circle"));
              const area = (some) => some.reduce((sum, dot) => sum + dot.r.baseVal.value ** 2, 0);
              const inside = (dot) => ring.isPointInFill(new DOMPoint(dot.cx.baseVal.value, dot.cy.baseVal.value));
              return area(dots.filter((dot) => !inside(dot))) / area(dots);
            })()
            """;

    @TempDir
    Path folder;

    @Test
    void twoColumnsShowTheDecidingRingsUnlessTheOthersAreChosen() throws Exception {
        String text = text(Plot.of(CORRELATION));
        assertTrue(text.contains("The rings around old decided: new tends to lie farther out."), text);
        assertTrue(text.contains("old (reference) n = 400, correlation 0.9"), text);
        String swapped = text(Plot.of(CORRELATION).withReference(Side.X));
        assertTrue(swapped.contains("In those around new, old lies more often both near the centre and far"), swapped);
    }

    @Test
    void thePngShadesTheOuterRingsOrTheInnerOnes() throws Exception {
        long outer = shadedPixels(Plot.of(CORRELATION));
        long inner = shadedPixels(Plot.of(CORRELATION).withReference(Side.X).withSymmetry(2));
        assertTrue(outer > 180_000 && inner > 15_000 && inner < 60_000, outer + " and " + inner);
    }

    @Test
    void moreColumnsShowTheDistancesAndTheColumnsThatChangedFirst() throws Exception {
        String text = text(Plot.of(JointReports.tenColumns()));
        assertTrue(text.contains("Mahalanobis distance from the centre of old"), text);
        assertTrue(text.matches(".*nearer\\) ↑ sensor 3 \\d+% ↑ sensor 7 .*"), text);
    }

    @Test
    void thePageWorks() {
        try (Browser browser = Browser.start(folder)) {
            browser.resize(1000, 700);
            browser.open(Plot.of(CORRELATION));
            checkRingsAgainstCounts(browser);
            workControls(browser);

            browser.open(Plot.of(JointReports.tenColumns()));
            assertFalse(browser.find("body").getText().contains("Show rings"));
            browser.find("[data-group=columns]").sendKeys(Keys.ARROW_DOWN);
            assertTrue(browser.tooltip().startsWith("sensor 7\nPuts new farther out\n"), browser.tooltip());

            JointReports.hardCases().forEach((name, report) -> {
                browser.open(Plot.of(report));
                for (int width : new int[] {420, 1000}) {
                    browser.resize(width, 700);
                    assertEquals(List.of(), browser.misplacedTexts(), name + " at width " + width);
                }
                assertEquals(List.of(), browser.findAll("img, b"), name);
            });
            browser.assertQuiet();
        }
    }

    /** Dots stand at the middles of their cells, so the drawn share is only near the counted one. */
    private static void checkRingsAgainstCounts(Browser browser) {
        Outcome.Tested test = CORRELATION.tested().get(0);
        double counted =
                test.explanation(Side.Y).highlight(Side.Y).orElseThrow().count(Side.X) / 400.0;
        assertEquals(counted, ((Number) browser.evaluate(SHARE_OUTSIDE)).doubleValue(), 0.03);
    }

    private static void workControls(Browser browser) {
        browser.hover(browser.find("[data-tip^='width near']"));
        assertTrue(browser.tooltip().matches("width near .*, height near .*\nnew: .*\nold: .*"), browser.tooltip());
        String fills = "Array.from(document.querySelectorAll('[clip-path] path'), p => p.getAttribute('fill')).join()";
        Object before = browser.evaluate(fills);
        browser.find("[data-set='{\"symmetry\":3}']").click();
        assertNotEquals(before, browser.evaluate(fills));
        browser.button("Swap reference").click();
        assertTrue(browser.text().contains("Rings fitted to new"));
        browser.button("Show distances").click();
        assertTrue(browser.text().contains("Mahalanobis distance from the centre of new"));
        browser.button("Show rings").click();
        assertTrue(browser.text().contains("Rings fitted to new"));
    }

    private static long shadedPixels(Plot plot) throws Exception {
        BufferedImage image = image(plot);
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return Arrays.stream(pixels)
                .mapToObj(Color::new)
                .filter(colour -> colour.getRed() > colour.getBlue() + 20)
                .count();
    }
}
