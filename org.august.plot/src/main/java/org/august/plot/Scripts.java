package org.august.plot;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** The scripts among this package's resources, in the order in which they load. */
final class Scripts {
    /** Version 5 is the last that is built in a dialect which Rhino runs. */
    private static final String D3 = "/META-INF/resources/webjars/d3/5.16.0/";

    private static final List<String> DRAWING = List.of(
            "drawing/theme.js",
            "drawing/svg.js",
            "drawing/label.js",
            "drawing/axis.js",
            "drawing/frame.js",
            "drawing/figures.js",
            "figures/bin-scale.js",
            "figures/marks.js",
            "figures/gap-gauge.js",
            "figures/histogram-chart.js",
            "figures/region-strip.js",
            "figures/ranked-bars.js",
            "figures/pattern-panel.js",
            "figures/test-figure.js",
            "figures/ring-areas.js",
            "figures/ring-planes.js",
            "figures/joint-figure.js",
            "figures/power-chart.js",
            "figures/power-figure.js",
            "figures/overview.js");

    private static final List<String> PAGE =
            List.of("page/host.js", "page/tooltip.js", "page/keyboard.js", "page/toolbar.js", "page/page.js");

    private Scripts() {}

    /** D3, with the licence that must travel with it. */
    static String library() {
        return "/*\n" + read(D3 + "LICENSE") + "*/\n" + read(D3 + "dist/d3.min.js");
    }

    /** What draws the figures, in the page and in Rhino alike. */
    static String drawing() {
        return join(DRAWING);
    }

    /** What makes the page interactive. */
    static String page() {
        return join(PAGE);
    }

    static String read(String resource) {
        try (InputStream in = Scripts.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IllegalStateException("The resource " + resource + " is missing. Install AUGUST again.");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String join(List<String> resources) {
        return resources.stream().map(Scripts::read).collect(Collectors.joining("\n", "\"use strict\";\n", "\n"));
    }
}
