package org.august.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Works the page in Chromium. The expected shares can be counted in {@link Reports#shift}. */
class PageTest {
    private static final Plot SHIFT = Plot.of(Reports.shift(Reports.NAMES));

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeEach
    void start() {
        if (browser == null) {
            browser = Browser.start(folder);
        }
        browser.resize(1000, 700);
    }

    @AfterEach
    void noConsoleMessageOrRequest() {
        if (browser != null) {
            browser.assertQuiet();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void clickingABarShadesItsRegionsAndTheReferenceCanBeSwapped() {
        browser.open(SHIFT);
        assertShows("Values below 50: 61% of new, 36% of old");
        browser.find("[data-set='{\"symmetry\":4}']").click();
        assertShows("Shaded regions hold 75% of new, 50% of old");
        Object lowerHalf = shading();

        browser.find("[data-set='{\"symmetry\":6}']").click();
        assertShows("Shaded regions hold 50% of new, 50% of old");
        assertNotEquals(lowerHalf, shading());
        assertEquals("6", browser.find("select").getDomProperty("value"));

        browser.find("[data-set='{\"symmetry\":4}']").click();
        assertEquals(lowerHalf, shading());
        browser.button("Swap reference").click();
        assertShows("63% of old lies above 50, against 38% of new");
        assertShows("new (reference, n = 80)");
        assertNotEquals(lowerHalf, shading());
    }

    @Test
    void theMapOfACrossTestLeadsToItsPairsAndColumns() {
        browser.open(Plot.of(CrossReports.HOUSES));
        browser.find("[data-group=map][data-tip^='price and size']").click();
        assertShows("Shaded: both are high or both low");
        browser.button("Map").click();
        browser.find("[data-group=map][data-tip^='age:']").click();
        assertShows("May (reference, n = 200)");
        browser.button("Swap reference").click();
        assertShows("April (reference, n = 200)");
        browser.button("Map").click();
        assertShows("The pair's relation differs");
    }

    @Test
    void hoveringGivesTheNumbers() {
        browser.open(SHIFT);
        browser.hover(browser.find("[data-group=regions]"));
        assertTrue(browser.tooltip().startsWith("Region below 31\nnew: 38% (30)\nold: 13% (10)\n"), browser.tooltip());
        browser.hover(browser.find("[data-tip^='10 to 19']"));
        assertEquals("10 to 19\nnew: 12.5% (10)\nold: 0% (0)", browser.tooltip());
        browser.hover(browser.find("[data-group=symmetries]"));
        assertTrue(browser.tooltip().startsWith("Low vs high (symmetry 4)\n"), browser.tooltip());
        browser.hover(browser.button("Swap reference"));
        assertFalse(browser.find("#tooltip").isDisplayed());
    }

    @Test
    void theKeyboardReachesEveryControl() {
        browser.open(SHIFT);
        browser.press(Keys.TAB, Keys.ENTER);
        assertShows("new (reference, n = 80)");
        browser.press(Keys.SPACE, Keys.TAB, Keys.ARROW_DOWN);
        assertShows("old (reference, n = 80)");
        assertEquals(browser.findAll("[data-group=symmetries]").get(0), browser.find("[aria-pressed=true]"));

        browser.press(Keys.TAB, Keys.ARROW_RIGHT);
        assertTrue(browser.tooltip().startsWith("Region 31 to 40\n"), browser.tooltip());
        browser.press(Keys.TAB, Keys.END, Keys.ENTER);
        assertEquals(browser.findAll("[data-group=symmetries]").get(6), browser.focused());
        assertEquals("true", browser.focused().getDomAttribute("aria-pressed"));
        browser.press(Keys.HOME, Keys.SPACE);
        assertShows("Shaded regions hold 75% of new, 50% of old");
    }

    @Test
    void theOverviewOfAThousandTestsLeadsToEachFigure() {
        browser.open(Plot.of(Reports.many(1000)));
        assertEquals(1000L, browser.evaluate("document.querySelectorAll('[data-group=tests][role=button]').length"));
        assertShows("Skipped. Every value is missing.");
        browser.find("[data-group=tests]").click();
        assertShows("column 7 tends to be higher for new than for old");
        browser.button("Next").click();
        assertShows("column 3 tends to be higher for new than for old");
        browser.button("All tests").click();
        assertTrue(browser.focused().getDomAttribute("aria-label").startsWith("column 3: new vs old"));

        browser.press(Keys.END, Keys.ARROW_UP, Keys.ENTER);
        assertShows("No difference detected");
        assertEquals("true", browser.button("Next").getDomAttribute("aria-disabled"));
        browser.press(Keys.ESCAPE);
        assertTrue(((Number) browser.evaluate("stage.scrollTop")).intValue() > 30_000);

        browser.find("input").sendKeys("COLUMN 999");
        browser.waitUntil("document.querySelectorAll('[data-group=tests]').length === 1");
        assertShows("Showing 1 of 1,001 tests.");
        browser.press(Keys.TAB, Keys.ENTER);
        assertShows("No difference in column 999 was detected between new and old.");
    }

    @Test
    void aChosenTestOpensFirst() {
        browser.open(Plot.of(Reports.many(8)).withTest(2).withTitle("Mine"));
        assertShows("Mine");
        assertShows("column 3 tends to be higher");
        browser.button("Previous").click();
        assertShows("column 7: new vs old");
    }

    @Test
    void markupInANameStaysText() {
        browser.open(Plot.of(Reports.shift(HardCases.MARKUP)).withTitle("<script>b()</script>"));
        assertShows("<script>b()</script>");
        assertShows(HardCases.MARKUP.y() + " (reference, n = 80)");
        browser.hover(browser.find("[data-group=regions]"));
        assertTrue(browser.tooltip().contains(HardCases.MARKUP.x() + ": 38%"), browser.tooltip());
        assertEquals(List.<WebElement>of(), browser.findAll("img, b, svg script"));
    }

    @Test
    void hardCasesFillWideAndNarrowWindowsWithoutCollidingText() {
        HardCases.ALL.forEach((name, report) -> {
            browser.open(Plot.of(report));
            for (int width : new int[] {360, 600, 1000}) {
                browser.resize(width, width == 600 ? 450 : 700);
                assertEquals(browser.evaluate("stage.clientWidth"), browser.evaluate("stage.firstChild.clientWidth"));
                assertEquals(List.of(), browser.misplacedTexts(), name + " at width " + width);
            }
        });
    }

    @Test
    void theChecksNoticeAConsoleErrorAndAnotherRequest() {
        browser.open(SHIFT);
        browser.assertQuiet();
        browser.evaluate("console.error('on purpose')");
        assertTrue(browser.console().toString().contains("on purpose"));
        browser.evaluate("location.reload()");
        browser.find("svg");
        assertEquals(1, browser.requests().size());
    }

    private static Object shading() {
        return browser.evaluate(
                "Array.from(document.querySelectorAll(`rect[fill='${Theme.shade}']:not([rx], [stroke])`),"
                        + " (region) => region.getAttribute('x'))");
    }

    private static void assertShows(String text) {
        String shown = browser.text();
        assertTrue(shown.contains(text), () -> shown.substring(0, Math.min(shown.length(), 1500)));
    }
}
