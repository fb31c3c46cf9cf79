package org.august.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium. It and its driver are taken from the PATH, so Selenium never looks for them elsewhere. */
final class Browser implements AutoCloseable {
    /** Warns that it has no typed DevTools client for this browser, which these tests do not use. */
    private static final Logger DEVTOOLS_LOG = Logger.getLogger("org.openqa.selenium.devtools");

    private static final String MISPLACED_TEXTS = """
            (() => {
              const figure = document.querySelector("svg").getBoundingClientRect();
              const texts = Array.from(document.querySelectorAll("svg text"))
                .map((text) => [text.textContent, text.getBoundingClientRect()]);
              const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
                && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
              return texts
                .filter(([, a], i) => a.left < figure.left || a.right > figure.right || a.bottom > figure.bottom
                  || texts.slice(0, i).some(([, b]) => overlap(a, b)))
                .map(([text]) => text);
            })()
            """;

    private final ChromeDriver driver;
    private final Path folder;
    private final List<String> opened = new ArrayList<>();

    private Browser(File chromium, File chromedriver, Path folder) {
        this.folder = folder;
        DEVTOOLS_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        driver.get("about:blank");
        requests();
    }

    /** Starts the browser, which keeps its pages in a folder, or skips the calling test if there is no browser. */
    static Browser start(Path folder) {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        assumeTrue(chromium.isPresent() && chromedriver.isPresent(), "Chromium and chromedriver are not on the PATH");
        return new Browser(chromium.get(), chromedriver.get(), folder);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    void open(Plot plot) {
        Path file = folder.resolve("page" + System.nanoTime() + ".html");
        try {
            Files.writeString(file, plot.page());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        opened.add(file.toUri().toString());
        driver.get(file.toUri().toString());
    }

    /** Sets the size of the window's content, and waits until the page has had its turn to redraw. */
    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        driver.executeAsyncScript(
                "const after = (n) => n ? requestAnimationFrame(() => after(n - 1)) : arguments[0]();" + "after(4);");
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    WebElement button(String label) {
        return driver.findElement(By.xpath("//button[.='" + label + "']"));
    }

    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    void hover(WebElement element) {
        new Actions(driver).moveToElement(element).perform();
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** Waits for a condition in the page, up to the driver's time limit for scripts. */
    void waitUntil(String condition) {
        driver.executeAsyncScript(
                "const poll = () => (" + condition + ") ? arguments[0]() : setTimeout(poll, 20); poll();");
    }

    /** The figure's lines of text, joined by spaces. */
    String text() {
        return (String) evaluate("Array.from(document.querySelectorAll('svg text'), t => t.textContent).join(' ')");
    }

    /** The figure's texts that leave it or cover another text. */
    Object misplacedTexts() {
        return evaluate(MISPLACED_TEXTS);
    }

    String tooltip() {
        return find("#tooltip").getText();
    }

    /** What the console has printed since this was last asked. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::toString)
                .toList();
    }

    /** The addresses that were requested since this was last asked, other than inline data. */
    List<String> requests() {
        return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(entry -> field(new Json().toType(entry.getMessage(), Json.MAP_TYPE), "message"))
                .filter(event -> field(event, "method").equals("Network.requestWillBeSent"))
                .map(event -> (String) field(field(field(event, "params"), "request"), "url"))
                .filter(address -> !address.startsWith("data:"))
                .toList();
    }

    private static Object field(Object object, String key) {
        return ((Map<?, ?>) object).get(key);
    }

    /** Checks that the console stayed empty, and that nothing was requested but the pages that were opened. */
    void assertQuiet() {
        List<String> pages = List.copyOf(opened);
        opened.clear();
        List<String> requests = requests();
        assertEquals(List.of(), console());
        assertEquals(pages, requests);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
