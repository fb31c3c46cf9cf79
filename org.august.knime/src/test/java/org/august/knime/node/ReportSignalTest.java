package org.august.knime.node;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.core.AugustTest;
import org.august.core.Sample;
import org.august.core.explanation.Explanation;
import org.august.core.explanation.Names;
import org.august.core.report.Criterion;
import org.august.core.report.Outcome;
import org.august.core.report.Report;
import org.august.core.report.Subject;
import org.august.core.report.Verdict;
import org.august.plot.Plot;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows the view's page in a frame of headless Chromium, and records the messages that it sends to its parent. */
class ReportSignalTest {
    /** Answers the one question of the page as KNIME's UI extension renderer does, and writes down the rest. */
    private static final String HOST = """
            <!DOCTYPE html><pre id="log"></pre>
            <script>
              async function describe(html) {
                const image = new DOMParser().parseFromString(html, "text/html").querySelector("img");
                if (!image) {
                  return "text";
                }
                const loaded = Object.assign(new Image(), { src: image.src });
                await new Promise((resolve) => (loaded.onload = resolve));
                const canvas = document.createElement("canvas").getContext("2d");
                canvas.drawImage(loaded, 0, 0, 100, 100);
                const dark = canvas.getImageData(0, 0, 100, 100).data.filter((part) => part < 60).length / 30000;
                return `${image.src.match(/data:([^;]+)/)[1]} ${dark < 0.1 ? "light" : "dark"}`;
              }
              addEventListener("message", async ({ data, source }) => {
                if (data.payload?.method === "getConfig") {
                  const payload = { renderingConfig: %s };
                  source.postMessage({ type: "UIExtensionResponse", requestId: data.requestId, payload }, "*");
                } else {
                  const call = data.payload;
                  log.append(call ? `, ${call.method} ${await describe(call.params[0])}` : data.type);
                }
              });
            </script>
            <iframe src="view.html" width="800" height="600" sandbox="allow-scripts allow-same-origin"></iframe>""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | {type: "DEFAULT"}                    | UIExtensionReady
            true  | {type: "REPORT", imageFormat: "SVG"} | UIExtensionReady, setReportingContent image/svg+xml light
            true  | {type: "REPORT", imageFormat: "PNG"} | UIExtensionReady, setReportingContent image/png light
            false | {type: "REPORT", imageFormat: "PNG"} | UIExtensionReady, setReportingContent text
            """)
    void reportGetsItsContentExactlyOnce(boolean executed, String rendering, String messages) throws Exception {
        Files.writeString(
                folder.resolve("view.html"), FigurePage.html(executed ? Optional.of(plot()) : Optional.empty()));
        String dom = domAfterLoading(Files.writeString(folder.resolve("host.html"), HOST.formatted(rendering)));
        assertEquals(messages, dom.substring(dom.indexOf("\"log\">") + 6, dom.indexOf("</pre>")));
    }

    private static Plot plot() {
        double[] x = IntStream.range(0, 50).asDoubleStream().toArray();
        double[] y = IntStream.range(30, 80).asDoubleStream().toArray();
        Explanation explanation = Explanation.of(
                Sample.of(x), Sample.of(y), AugustTest.withDefaults().test(x, y));
        Subject subject = new Subject("", "größe", "<y>", new Names("", "größe", "<y>"));
        Outcome outcome = new Outcome.OneColumn(subject, explanation, new Verdict(0.001, -3, true));
        return Plot.of(new Report(Criterion.DEFAULT, List.of(outcome), List.of()));
    }

    private String domAfterLoading(Path page) throws Exception {
        Optional<File> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> new File(directory, "chromium"))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
        String options = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                + " --disable-component-update --disable-sync --virtual-time-budget=10000 --dump-dom"
                + ("root".equals(System.getProperty("user.name")) ? " --no-sandbox" : "");
        List<String> command = new ArrayList<>(List.of(chromium.get().toString()));
        command.addAll(List.of(options.split(" ")));
        command.addAll(List.of(
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                page.toUri().toString()));
        Process browser = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String dom = new String(browser.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, browser.waitFor());
        return dom;
    }
}
