package org.august.cli;

import static org.august.cli.Run.PENGUINS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input ends in exit status 2, a message with the remedy, and nothing on standard output. */
class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                  | COMMAND
            tset                                                | Commands:
            tests                                               | Did you mean: august test
            test                                                | Name a CSV file
            test absent.csv --group g                           | absent.csv: It cannot be read: there is no such file
            test .. --group g                                   | cannot be read
            test FILE                                           | --group
            test FILE --grop sex                                | --group
            test FILE --group sxe                               | "sex"
            test FILE --group sex --column body_mas             | "body_mass_g"
            test FILE --group species --x Adelia                | "Adelie"
            test FILE --group sex --column island               | Line 2: "Torgersen"
            test FILE --x Adelie                                | --group
            test FILE --versus year                             | --column
            test FILE FILE --group sex                          | two files
            test - -                                            | Only one
            test FILE --group sex --depth 7                     | 1 to 6
            test FILE --group sex --alpha 5                     | 0.05
            test FILE --group sex --draws 0                     | 10,000,000
            test FILE --group sex --p-value best                | asymptotic
            test FILE --group sex --adjust fdr                  | bh
            test FILE --group sex --encoding klingon            | utf-8
            test FILE --group sex --delimiter ab                | one character
            test FILE --group sex --table regions               | --format csv
            test FILE --group sex --plot out.pdf                | .svg
            test FILE --group sex --plot absent/out.svg         | folder does not exist
            test FILE --group species --column body_mass_g --x Adelie --fail-on-missing | missing
            test FILE --group sex --count bill_length_mm        | line 2
            multivariate FILE --group sex --p-value exact       | permutation
            power --x normal(0,1)                               | --y
            power --x nromal(0,1) --y normal(1,1)               | normal
            """)
    void namesTheRemedy(String command, String remedy) {
        Run.of(command.replace("FILE", PENGUINS)).assertRefused(remedy);
    }

    @Test
    void stopsAtAStrayWordThatNoOtherColumnCanMakeUpFor() {
        String table = "g,a,b,n\nx,1,1,1\nx,2,oops,many\ny,3,3,1\n";
        Run.on(table, "test - --group g --column b").assertRefused("standard input: Line 3: \"oops\"");
        Run.on(table, "multivariate - --group g --column a --column b").assertRefused("Line 3: \"oops\"");
        Run.on(table, "test - --group g --count n").assertRefused("Line 3: \"many\"");
    }

    @Test
    void refusesWhenNoTestCouldRun() {
        Run.on("g,v\na,1\nb,2\n", "test - --group g").assertRefused("at least 3 values");
    }

    @Test
    void refusesAnEndlessInputThatTheHeapCannotHold(@TempDir Path folder) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx48m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "test",
                        "-",
                        "--column",
                        "a",
                        "--versus",
                        "b")
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try (Writer in = process.outputWriter(StandardCharsets.UTF_8)) {
            in.write("a,b\n");
            for (int row = 0; row < 100_000_000; row++) {
                in.write(row + "," + -row + "\n");
            }
        } catch (IOException closedByTheRefusal) {
            assertTrue(process.waitFor(1, TimeUnit.MINUTES));
        }
        new Run(process.waitFor(), Files.readString(out), Files.readString(err)).assertRefused("memory", "JAVA_OPTS");
    }
}
