package org.august.knime.node;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.august.plot.Plot;
import org.knime.core.webui.page.Page;

/** The self-contained page of a figure, as KNIME's views show it. */
public final class FigurePage {
    private static final String NOT_EXECUTED =
            "<!DOCTYPE html><html lang=\"en\"><title>AUGUST</title><body>There is no figure. Execute the node, or see its warning.</body></html>";

    private FigurePage() {}

    /** KNIME keeps a page while its node is reset and run again, so the content is made anew for each request. */
    public static Page of(Supplier<Optional<Plot>> figure) {
        Page.StringSupplier content = () -> html(figure.get());
        return Page.create().fromString(content).relativePath("index.html");
    }

    static String html(Optional<Plot> plot) {
        String page = plot.map(Plot::page).orElse(NOT_EXECUTED);
        int end = page.lastIndexOf("</body>");
        return page.substring(0, end) + "<script>" + reportScript() + "</script>" + page.substring(end);
    }

    private static String reportScript() {
        try (InputStream script = FigurePage.class.getResourceAsStream("report.js")) {
            return new String(Objects.requireNonNull(script).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
