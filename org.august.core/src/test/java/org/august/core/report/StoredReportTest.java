package org.august.core.report;

import static org.august.core.comparison.TestTable.normal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.august.core.AugustTest;
import org.august.core.DecidingPart;
import org.august.core.comparison.Grouping;
import org.august.core.comparison.Layout;
import org.august.core.comparison.TestTable;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Region;
import org.august.core.explanation.Side;
import org.august.core.outcome.Conclusion;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class StoredReportTest {

    private static final int HEADER = 8;
    private static final int GZIP_HEADER = 10;

    static byte[] bytes(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StoredReport.write(report, out);
        return out.toByteArray();
    }

    private static Report read(byte[] bytes) throws IOException {
        return StoredReport.read(new ByteArrayInputStream(bytes));
    }

    private static JsonElement content(byte[] bytes) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes, HEADER, bytes.length - HEADER))) {
            return ReportJsonTest.parseStrictly(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private static void assertDamaged(byte[] bytes) {
        assertTrue(
                assertThrows(IOException.class, () -> read(bytes)).getMessage().contains("is damaged"));
    }

    @Test
    void opensExactlyWhatItSaved() throws IOException {
        assertEquals(Reports.everything(), read(bytes(Reports.everything())));
    }

    @Test
    void aTestAtTheGreatestDepthStaysSmall() throws IOException {
        Report report = TestTable.run(
                Layout.grouped("g", Grouping.allPairs()),
                AugustTest.withDefaults().withDepth(6).withDraws(9),
                Criterion.DEFAULT,
                TestTable.groups().group("a", normal(1, 5000, 0)).group("b", normal(2, 5000, 1)));
        assertEquals(report, read(bytes(report)));
        assertTrue(content(bytes(report)).toString().length() < 100_000);
    }

    /** The fixture stands for users' saved workflows. Never write it anew; add another for each new version. */
    @Test
    void opensTheFirstVersionOfTheFormat() throws IOException {
        byte[] fixture = Reports.resource("report-v1.bin");
        Report report = read(fixture);
        assertEquals(Criterion.DEFAULT, report.criterion());
        assertEquals(
                new Verdict(2e-4, Math.log10(1e-4) + Math.log10(2), true),
                report.tested().get(0).verdict());
        assertEquals(Reports.AWKWARD, report.outcomes().get(1).subject().column());
        assertEquals(new Sizes(0, 0, 40, 40), report.outcomes().get(2).sizes());
        assertEquals(
                List.of("u", "v"),
                assertInstanceOf(Outcome.Joint.class, report.outcomes().get(3))
                        .joint()
                        .columns());
        Explanation shifted = report.tested().get(0).explanation(Side.Y);
        assertEquals(
                new Region(Double.NEGATIVE_INFINITY, -1.3, 1, 5, 0, 1),
                shifted.regions(Side.Y).get(0));
        assertEquals(0.025, shifted.result().cellsX().get(0), 1e-3);
        assertEquals(-0.906, shifted.result().symmetries().get(3).x(), 1e-3);
    }

    @Test
    void theFirstVersionHasNoGapAndKeepsItsFinding() throws IOException {
        Report report = read(Reports.resource("report-v1.bin"));
        for (Outcome.Tested test : report.tested()) {
            assertEquals(Optional.empty(), test.gap());
            assertEquals(List.of(), test.cautions());
            assertEquals(DecidingPart.SYMMETRIES, test.result().decidedBy());
            assertEquals(test.verdict().significant() ? Conclusion.DIFFERENT : Conclusion.UNDECIDED, test.conclusion());
        }
        // Release 1.0 gives this sentence for the fixture.
        assertEquals(
                "shifted tends to be higher for a than for b: 95% of a lies above -0.2, against 50% of b.",
                report.tested().get(0).finding());
        assertTrue(Reports.json(report).contains("\"gap\": null"));
    }

    /** See "Changing a format" in docs/formats.md. */
    @BeforeAll
    static void writeThePresentVersionsFixtureIfAsked() throws IOException {
        if ("stored-report".equals(System.getProperty("august.regenerate"))) {
            Files.write(fixture(version()), bytes(Reports.everything()));
        }
    }

    @Test
    void thePresentVersionHasAFixtureWithJustItsKeys() throws IOException {
        byte[] saved = Files.readAllBytes(fixture(version()));
        assertEquals(content(saved), content(bytes(read(saved))), "No key may be lost, renamed or added");
    }

    @Test
    void everyVersionOpensWithNothingLost() throws IOException {
        for (int version = 1; version <= version(); version++) {
            byte[] saved = Files.readAllBytes(fixture(version));
            Report report = read(saved);
            assertEquals(version, saved[HEADER - 1]);
            assertHolds(content(saved), content(bytes(report)), "version " + version);
            assertEquals(report, read(bytes(report)));
        }
    }

    private static int version() throws IOException {
        return bytes(Reports.JOINT)[HEADER - 1];
    }

    private static Path fixture(int version) {
        return Path.of("src/test/resources/org/august/core/report/report-v" + version + ".bin");
    }

    /** Everything in the older JSON is in the newer, in the same place. */
    private static void assertHolds(JsonElement older, JsonElement newer, String path) {
        if (older instanceof JsonObject object) {
            object.asMap()
                    .forEach((key, value) ->
                            assertHolds(value, newer.getAsJsonObject().get(key), path + "." + key));
        } else if (older instanceof JsonArray array) {
            assertEquals(array.size(), newer.getAsJsonArray().size(), path);
            for (int i = 0; i < array.size(); i++) {
                assertHolds(array.get(i), newer.getAsJsonArray().get(i), path + "[" + i + "]");
            }
        } else {
            assertEquals(older, newer, path);
        }
    }

    @Test
    void namesANewerVersion() throws IOException {
        byte[] bytes = bytes(Reports.JOINT);
        bytes[HEADER - 1] = 99;
        assertEquals(
                "This result was saved by a newer release of AUGUST (format 99; this release reads up to " + version()
                        + "). Update AUGUST, or compute the result again.",
                assertThrows(IOException.class, () -> read(bytes)).getMessage());
    }

    @Test
    void noticesCutsAndFlippedBits() throws IOException {
        byte[] bytes = bytes(Reports.EACH_COLUMN);
        for (int at = 0; at < bytes.length; at += at < 40 || at > bytes.length - 40 ? 1 : 17) {
            assertDamaged(Arrays.copyOf(bytes, at));
            if (at < HEADER - 2 || at >= HEADER + GZIP_HEADER) {
                byte[] flipped = bytes.clone();
                flipped[at] ^= 1;
                try {
                    // A few bits of a compressed stream are padding, or have an equivalent.
                    assertEquals(Reports.EACH_COLUMN, read(flipped));
                } catch (IOException refusal) {
                    assertTrue(refusal.getMessage().contains("is damaged"));
                }
            }
        }
    }
}
