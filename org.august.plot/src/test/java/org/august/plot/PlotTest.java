package org.august.plot;

import static org.august.plot.Images.image;
import static org.august.plot.Images.parse;
import static org.august.plot.Images.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.core.explanation.Names;
import org.august.core.explanation.Side;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The SVG and the PNG. The expected shares can be counted in {@link Reports#shift}. */
class PlotTest {
    private static final Plot SHIFT = Plot.of(Reports.shift(Reports.NAMES));
    private static final Plot MANY = Plot.of(Reports.many(30));
    private static final int SHADE = 0xfdf4c4;

    @Test
    void theFigureStatesTheVerdictTheFindingAndEachRegionsShares() throws Exception {
        String text = text(SHIFT);
        assertTrue(text.startsWith("score: new vs old Significant difference p = "), text);
        assertTrue(text.contains("61% of new lies below 50, against 36% of old."), text);
        assertTrue(text.contains("Values below 50: 61% of new, 36% of old"), text);
        assertTrue(text.contains("Gap: 25 points 95% interval 0 to 41"), text);
        assertTrue(text.contains("38% 13% below 31 13% 13% 31 to 40"), text);
    }

    @Test
    void theOptionsChangeTheFigure() throws Exception {
        String text = text(SHIFT.withTitle("Mine").withReference(Side.X).withSymmetry(6));
        assertTrue(text.startsWith("Mine "), text);
        assertTrue(text.contains("Shaded regions hold 50% of old, 50% of new"), text);
    }

    @Test
    void thePngShadesTheLowSideAndAfterASwapTheHighSide() throws IOException {
        BufferedImage usual = image(SHIFT);
        assertTrue(isShadedAt(usual, 0.2) && !isShadedAt(usual, 0.65));
        BufferedImage swapped = image(SHIFT.withReference(Side.X));
        assertTrue(!isShadedAt(swapped, 0.2) && isShadedAt(swapped, 0.65));
    }

    @Test
    void withoutADifferenceNothingIsShadedUnlessAsked() throws Exception {
        Plot plot = Plot.of(HardCases.ALL.get("no-difference"));
        assertFalse(plot.svg().contains(Integer.toHexString(SHADE)));
        assertTrue(text(plot.withSymmetry(4)).contains("of old, which may be chance"));
    }

    @Test
    void imagesHaveTheChosenSizeHoweverOdd() throws Exception {
        for (int[] size : new int[][] {{1200, 200}, {200, 900}}) {
            Plot plot = SHIFT.withSize(size[0], size[1]);
            BufferedImage image = image(plot);
            assertArrayEquals(size, new int[] {image.getWidth(), image.getHeight()});
        }
        assertEquals(
                "1200",
                parse(SHIFT.withSize(1920, 1200).svg()).getDocumentElement().getAttribute("height"));
    }

    @Test
    void everyHardCaseIsWellFormedWithFiniteCoordinates() throws Exception {
        for (String name : HardCases.ALL.keySet()) {
            // The browser test draws these with the other reference.
            String svg = Plot.of(HardCases.ALL.get(name)).withReference(Side.X).svg();
            assertTrue(text(parse(svg)).contains("AUGUST test at depth"), name);
            assertFalse(svg.matches("(?s).*(NaN|Infinity|undefined).*"), name);
        }
    }

    @Test
    void markupAndControlCharactersStayText() throws Exception {
        Plot plot = Plot.of(Reports.shift(HardCases.MARKUP));
        assertTrue(text(plot).contains(HardCases.MARKUP.x() + " (n = 80)"));
        assertEquals(0, parse(plot.svg()).getElementsByTagName("img").getLength());
        assertFalse(plot.page().contains(HardCases.MARKUP.column()));
        assertTrue(text(SHIFT.withTitle("a\u0000b\ud800c😀")).startsWith("a\ufffdb\ufffdc😀 "));
    }

    @Test
    void longNamesAreShortenedAndStayDistinct() {
        Names names =
                ShortNames.of(new Names("", "a".repeat(50) + 1 + "z".repeat(50), "a".repeat(50) + 2 + "z".repeat(50)));
        assertEquals("a".repeat(27) + "…" + "z".repeat(13) + " (first)", names.x());
        assertTrue(names.y().endsWith(" (second)"));
    }

    @Test
    void severalTestsGiveTheRankedOverviewUnlessOneIsChosen() throws Exception {
        String overview = text(MANY);
        assertTrue(overview.matches(".* 1 column 7: new vs old .* 2 column 3: new vs old .*"), overview);
        assertTrue(overview.endsWith(" of 31 tests."), overview);
        assertTrue(text(MANY.withTest(2)).startsWith("column 3: new vs old Significant difference adjusted p = "));
    }

    @Test
    void aPageOfTooManyTestsHoldsTheStrongestAndTheChosenOne() {
        Outcome strong = HardCases.ALL.get("fifteen").outcomes().get(0);
        List<Outcome> outcomes = new ArrayList<>(HardCases.ALL.get("three").outcomes());
        outcomes.addAll(Collections.nCopies(2100, strong));
        Page page = new ReportFigures(new Report(Criterion.DEFAULT, outcomes, List.of()))
                .page(Options.AUTOMATIC.withTest(0));
        assertEquals(1 + 2000 + 1, page.figures().size());
        assertEquals(2001, page.start());
        assertTrue(page.figures().get(2001).contains("No difference"));
    }

    @Test
    void choicesThatDoNotExistAreRefusedWithARemedy() {
        assertRefused("Choose one from 0 to 30.", () -> MANY.withTest(31).svg());
        assertRefused(
                "was skipped. Every value is missing.", () -> MANY.withTest(30).page());
        assertRefused("Choose one from 1 to 7.", () -> SHIFT.withSymmetry(8).png());
        assertRefused("Choose one from 1 to 7.", () -> MANY.withSymmetry(0).page());
        assertRefused("from 200 to 5000.", () -> SHIFT.withSize(100, 600));
        assertRefused("End it in .html, .svg or .png.", () -> PlotFormat.ofFileName("figure.pdf"));
        assertEquals(PlotFormat.PNG, PlotFormat.ofFileName("Figure.PNG"));
    }

    @Test
    void theFigureDependsNeitherOnThreadsNorOnTheLocaleNorOnTheContextClassLoader() throws IOException {
        byte[] expected = SHIFT.png();
        List<String> parallel =
                IntStream.range(0, 4).parallel().mapToObj(i -> SHIFT.svg()).toList();
        assertEquals(List.of(SHIFT.svg()), parallel.stream().distinct().toList());

        Locale locale = Locale.getDefault();
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader empty = new URLClassLoader(new URL[0], null)) {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            Thread.currentThread().setContextClassLoader(empty);
            assertArrayEquals(expected, SHIFT.png());
            assertEquals(empty, Thread.currentThread().getContextClassLoader());
        } finally {
            Locale.setDefault(locale);
            Thread.currentThread().setContextClassLoader(loader);
        }
    }

    @Test
    void drawingStopsAtWhicheverCheckFindsItCancelledAndWorksAfterwards() {
        byte[] expected = SHIFT.png();
        CancelledAfter never = new CancelledAfter(Integer.MAX_VALUE);
        assertArrayEquals(expected, SHIFT.png(never));
        int checks = never.checks.get();
        assertTrue(checks > 10, checks + " checks");
        for (int allowed : new int[] {0, checks / 2, checks - 2}) {
            assertThrows(CancellationException.class, () -> SHIFT.png(new CancelledAfter(allowed)));
        }
        assertThrows(CancellationException.class, () -> SHIFT.svg(new CancelledAfter(3)));
        assertArrayEquals(expected, SHIFT.png());
    }

    @Test
    void everyLineOfTextInAnSvgIsOneThatThePngPaints() {
        for (Plot plot : List.of(MANY, Plot.of(HardCases.ALL.get("markup")), Plot.of(HardCases.ALL.get("non-latin")))) {
            assertFalse(SvgText.removed(plot.svg()).contains("<text"));
        }
    }

    @Test
    void textInAPngFollowsTheGroupsThatMoveAndTurnIt() throws IOException {
        String svg = """
                <svg xmlns="http://www.w3.org/2000/svg" width="200" height="200" viewBox="0 0 100 100">\
                <g transform="translate(80 90) rotate(-90)"><text x="0" y="0" font-size="20" fill="#ff0000">HH</text></g>\
                <text x="50" y="30" font-size="20" fill="#0000ff" text-anchor="end">H&#60;</text></svg>""";
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Rasteriser.png(svg, 200, 200, Progress.NONE)));
        assertTrue(new Rectangle(125, 115, 37, 67).contains(boundsOf(image, 0xff0000)));
        assertTrue(new Rectangle(40, 25, 62, 37).contains(boundsOf(image, 0x0000ff)));
    }

    private static Rectangle boundsOf(BufferedImage image, int colour) {
        int width = image.getWidth();
        return IntStream.range(0, width * image.getHeight())
                .filter(pixel -> (image.getRGB(pixel % width, pixel / width) & 0xffffff) == colour)
                .mapToObj(pixel -> new Rectangle(pixel % width, pixel / width, 1, 1))
                .reduce(Rectangle::union)
                .orElseThrow();
    }

    private static void assertRefused(String ending, Executable drawing) {
        String message = assertThrows(InvalidInputException.class, drawing).getMessage();
        assertTrue(message.endsWith(ending), message);
    }

    /** Whether a column of pixels crosses more shading than the swatch in the legend has. */
    private static boolean isShadedAt(BufferedImage image, double across) {
        int x = (int) (across * image.getWidth());
        return IntStream.range(0, image.getHeight())
                        .filter(y -> (image.getRGB(x, y) & 0xffffff) == SHADE)
                        .count()
                > 20;
    }

    private record CancelledAfter(int allowed, AtomicInteger checks) implements Progress {
        CancelledAfter(int allowed) {
            this(allowed, new AtomicInteger());
        }

        @Override
        public void report(double fraction) {
            assertTrue(fraction >= 0 && fraction <= 1);
        }

        @Override
        public boolean isCancelled() {
            return checks.incrementAndGet() > allowed;
        }
    }
}
