package org.august.cli;

import static org.august.cli.Run.PENGUINS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.august.core.comparison.Defaults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    private static final String ORDERS = " " + Run.CASES + "orders-before.csv " + Run.CASES + "orders-after.csv";
    /** The shares of the score 1 are 50% and 52%. */
    private static final String COUNTS = "g,score,n\na,1,50000\na,2,50000\nb,1,52000\nb,2,48000\n";

    @Test
    void compareIsTestWithOtherDefaults() {
        String recommended = " --kinds all --round-off tie --identifiers skip --depth "
                + Defaults.RECOMMENDED.test().depth();
        assertEquals(Run.of("compare" + ORDERS), Run.of("test" + ORDERS + recommended));
        assertEquals(
                Run.of("test" + ORDERS),
                Run.of("compare" + ORDERS + " --kinds numbers --round-off keep --identifiers test --depth auto"));
    }

    @Test
    void theMinimumGapDecidesTheConclusionAndTheExitStatus() {
        String command = "compare - --group g --count n --fail-on-difference";
        Run different = Run.on(COUNTS, command + " --min-gap 0.01");
        assertEquals(1, different.status());
        assertTrue(different.out().contains("Conclusion  different"), different.out());
        Run.on(COUNTS, command + " --min-gap 0.05").assertPrints("Conclusion  negligible", "2 points (95% interval 1.");
        Run.on(COUNTS, "compare - --group g --count n").assertPrints("Conclusion  different");
        Run.on(COUNTS, command + " --min-gap 5").assertRefused("0.05");
    }

    @Test
    void comparesWithinSegmentsAndByUnits() {
        String mass = PENGUINS + " --group sex --column body_mass_g";
        assertEquals(
                List.of("Adelie 73", "Chinstrap 34", "Gentoo 58"),
                Run.of("compare " + mass + " --by Species --format json").each("segment", "nX"));
        Run.of("compare " + mass + " --by species").assertPrints("female vs male (species = Gentoo)");
        Run.of("compare " + mass + " --unit island").assertPrints("3 units of \"island\", each in both samples.");
        Run.of("compare " + mass + " --paired").assertRefused("two columns of one table");
        Run.of("power " + mass + " --unit island").assertRefused("cannot allow for units");
    }

    @Test
    void leavesOutWhatIsExcluded() {
        Run run = Run.of("test " + PENGUINS + " --group sex --exclude YEAR --exclude island --format json");
        assertEquals(
                List.of("bill_length_mm", "bill_depth_mm", "flipper_length_mm", "body_mass_g"), run.each("column"));
        assertTrue(run.err().contains("Left out as asked: \"year\", \"island\"."), run.err());
        assertTrue(run.err().contains("as they hold text: species."), run.err());
        run.tests().forEach(test -> assertEquals("[]", test.get("cautions").toString()));
        assertEquals(
                List.of("amount"),
                Run.of("test" + ORDERS + " --column amount --column zip --exclude zip --format json")
                        .each("column"));
    }

    @Test
    void refusesAnExclusionThatCannotBeMeant() {
        Run.of("compare " + PENGUINS + " --group sex --exclude yaer").assertRefused("Did you mean \"year\"?");
        Run.of("compare" + ORDERS + " --column zip --exclude zip")
                .assertRefused("Every column to test is also left out");
        Run.of("compare" + ORDERS + " --column zip --versus items --exclude zip")
                .assertRefused("also left out");
    }

    @Test
    void namesEveryColumnThatIsNotTested() {
        Run.of("compare" + ORDERS).assertPrints("Not tested", "- order_id. The column", "- created_epoch. The column");
        String words = IntStream.range(0, 12).mapToObj(i -> ",w" + i).collect(Collectors.joining());
        String rows = IntStream.range(0, 12)
                .mapToObj(i -> i + "," + i % 2 + "," + i * i % 7 + words + "\n")
                .collect(Collectors.joining());
        String err = Run.on(",g,v" + words + "\n" + rows, "test - --group g").err();
        assertTrue(err.contains("w10, w11.") && err.contains("no name (--column chooses one): column1."), err);
    }

    @Test
    void aFigureNeverHoldsADirectory(@TempDir Path folder) throws IOException {
        Path[] files = new Path[2];
        for (int i = 0; i < 2; i++) {
            files[i] = Files.createDirectory(folder.resolve("private" + i)).resolve("data.csv");
            Files.writeString(files[i], "name,u,v\nann,1,5\nbob,4,oops\ncy,2,7\ndi,9,1\ned,3," + i + "\n");
        }
        Path page = folder.resolve("page.html");
        Run.of("test", files[0], files[1], "--plot", page).assertPrints("data.csv (1)");
        String html = Files.readString(page);
        assertTrue(html.contains("data.csv (2)"));
        assertFalse(html.contains("private0") || html.contains("private1"));
    }
}
