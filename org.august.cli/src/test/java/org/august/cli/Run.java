package org.august.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line, in this JVM. */
record Run(int status, String out, String err) {
    static final String CASES = "src/test/resources/cases/";
    static final String PENGUINS = "../examples/penguins.csv";
    static final String SHAPES = "../examples/shapes.csv";

    /** The command is split at spaces; the further arguments are taken whole. */
    static Run of(String command, Object... more) {
        return on("", command, more);
    }

    /** The files that the command names are among the test resources. */
    static Run onCases(String command) {
        return of(command.replaceAll("[\\w-]+\\.(csv|tsv|txt)", CASES + "$0"));
    }

    /** The same, with the results as JSON. */
    static Run onCasesAsJson(String command) {
        return onCases(command + " --format json");
    }

    static Run on(String standardInput, String command, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(
                        Stream.of(command.split(" ")), Stream.of(more).map(Object::toString))
                .filter(argument -> !argument.isEmpty())
                .toArray(String[]::new);
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(standardInput.getBytes(UTF_8)), out, new PrintWriter(err, true), false);
        return new Run(Main.run(terminal, args), out.toString(), err.toString());
    }

    JsonObject json() {
        assertEquals(0, status, err);
        return JsonParser.parseString(out).getAsJsonObject();
    }

    List<JsonObject> tests() {
        return json().getAsJsonArray("tests").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    JsonObject onlyTest() {
        assertEquals(1, tests().size());
        return tests().get(0);
    }

    /** Each test's values under these keys, joined by spaces. */
    List<String> each(String... keys) {
        return tests().stream()
                .map(test -> String.join(
                        " ",
                        Stream.of(keys).map(key -> test.get(key).getAsString()).toList()))
                .toList();
    }

    void assertPrints(String... parts) {
        assertEquals(0, status, err);
        for (String part : parts) {
            assertTrue(out.contains(part), () -> "No '" + part + "' in: " + out);
        }
    }

    void assertRefused(String... parts) {
        assertEquals(2, status, err);
        assertEquals("", out);
        assertFalse(err.contains("Exception"), err);
        for (String part : parts) {
            assertTrue(err.contains(part), () -> "No '" + part + "' in: " + err);
        }
    }
}
