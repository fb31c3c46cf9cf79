package org.august.cli;

import static org.august.cli.Run.PENGUINS;
import static org.august.cli.Run.SHAPES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    private static final String SHAPE_TEST = "test " + SHAPES + " --group shape";
    private static final String SHIFT_POWER = "power --x normal(0,1) --y normal(0.35,1) --n 128";

    @TempDir
    Path folder;

    private static List<NamedCsvRecord> rows(Run run) {
        assertEquals(0, run.status(), run.err());
        return CsvReader.builder().ofNamedCsvRecord(run.out()).stream().toList();
    }

    private static Run withGroupNamed(String name, String format) {
        String table = "g,v\n" + ("\"" + name + "\",1\n").repeat(5) + "other,2\n".repeat(5);
        return Run.on(table, "test - --group g --y other --format " + format);
    }

    @Test
    void reportsOneTestInFull() {
        String finding = Run.of(SHAPE_TEST + " --format json").each("finding").get(0);
        Run.of(SHAPE_TEST)
                .assertPrints(
                        "value: one hump vs two humps",
                        finding,
                        "at depth 3",
                        "one hump: 300 values",
                        "Strongest patterns");
    }

    @Test
    void ranksManyTests() {
        Run run = Run.of("test " + PENGUINS + " --group sex --column year --column body_mass_g");
        run.assertPrints("1 of 2 tests found a difference", "X is female", "different", "undecided", "Findings");
        assertTrue(run.out().indexOf("body_mass_g") < run.out().indexOf("year"));
    }

    @Test
    void namesASharedColumnOnce() {
        Run.of("test " + PENGUINS + " --group species --column year")
                .assertPrints("Tested: year.", "\n  Adelie vs Gentoo ");
    }

    @Test
    void keepsTheJsonKeysThatScriptsRelyOn() {
        JsonObject test = Run.of(SHAPE_TEST + " --format json").onlyTest();
        String keys =
                "column x y status message nX nY missingX missingY depth statistic pValue log10PValue pValueMethod"
                        + " adjustedPValue significant finding topSymmetry symmetriesX symmetriesY cellsX cellsY";
        assertTrue(test.keySet().containsAll(List.of(keys.split(" "))), test.keySet()::toString);
    }

    @ParameterizedTest
    @CsvSource({"results,1", "symmetries,7", "regions,8"})
    void writesEachTableAsCsv(String table, int rows) {
        assertEquals(
                rows,
                rows(Run.of(SHAPE_TEST + " --format csv --table " + table)).size());
    }

    @Test
    void writesNumbersInFullPrecision() {
        assertEquals(
                Run.of(SHAPE_TEST + " --format json")
                        .onlyTest()
                        .get("statistic")
                        .getAsDouble(),
                Double.parseDouble(
                        rows(Run.of(SHAPE_TEST + " --format csv")).get(0).getField("Statistic")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+SUM(A1)", "-2+3", "@A1"})
    void keepsFormulasOutOfCsv(String name) {
        List<String> cells = rows(withGroupNamed(name, "csv")).get(0).getFields();
        assertTrue(cells.contains("'" + name), cells::toString);
        assertFalse(cells.stream().anyMatch(cell -> cell.startsWith(name)), cells::toString);
    }

    @Test
    void quotesACellThatASpreadsheetMightSplit() {
        withGroupNamed("a;=1+1", "csv").assertPrints(",\"a;=1+1\",");
    }

    @Test
    void showsControlCharactersInsteadOfObeyingThem() {
        Run run = withGroupNamed("a\u001b[2Jb", "text");
        run.assertPrints("a\\u001b[2Jb");
        assertFalse(run.out().contains("\u001b"));
    }

    @Test
    void writesResultsAndFiguresToFiles() throws IOException {
        Path results = folder.resolve("results.txt");
        Path page = folder.resolve("figure.html");
        Path svg = folder.resolve("figure.svg");
        Path png = folder.resolve("figure.png");
        Run run = Run.of(
                SHAPE_TEST + " --size 800x500 --title Humps",
                "--output",
                results,
                "--plot",
                page,
                "--plot",
                svg,
                "--plot",
                png);
        assertEquals(new Run(0, "", ""), run);
        assertEquals(Run.of(SHAPE_TEST).out(), Files.readString(results));
        assertTrue(Files.readString(page).contains("Humps"));
        assertTrue(Files.readString(svg).contains("Humps"));
        BufferedImage image = ImageIO.read(png.toFile());
        assertEquals(List.of(800, 500), List.of(image.getWidth(), image.getHeight()));
    }

    @Test
    void neverOverwritesItsInput() throws IOException {
        Path copy = Files.copy(Path.of(SHAPES), folder.resolve("shapes.csv"));
        Run.of("test --group shape", copy, "--output", folder.resolve("./shapes.csv"))
                .assertRefused("is an input");
        assertEquals(-1, Files.mismatch(copy, Path.of(SHAPES)));
    }

    @Test
    void refusesAFigureThatWouldOverwriteTheResults() {
        Path results = folder.resolve("out.html");
        for (Path figure : List.of(results, folder.resolve("./out.html"))) {
            Run.of(SHAPE_TEST, "--output", results, "--plot", figure).assertRefused("name the same file");
        }
        assertFalse(Files.exists(results));
    }

    /** Direct simulation of the test gives power 0.72 for this shift at 128 a side. */
    @Test
    void printsPowerAsJson() {
        JsonObject result = Run.of(SHIFT_POWER + " --trials 2000 --format json").json();
        JsonObject point = result.getAsJsonArray("curve").get(0).getAsJsonObject();
        assertEquals(128, point.get("nY").getAsInt());
        assertEquals(0.72, point.get("power").getAsDouble(), 0.04);
        assertTrue(result.get("requiredNX").getAsInt() > 128);
    }

    @Test
    void printsPowerFromPilotData() {
        Run.of("power " + SHAPES + " --group shape --n 50,70 --ratio 2 --trials 500")
                .assertPrints("two humps", "Power", " 140 ");
    }

    @Test
    void explainsItself() {
        Run.of("test --help").assertPrints("--column", "--decimal", "Exit status");
        Run.of("power --help").assertPrints("--target", "lognormal");
    }
}
