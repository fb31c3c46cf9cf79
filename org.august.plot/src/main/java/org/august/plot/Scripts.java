package org.august.plot;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** The scripts among this package's resources, in the order in which they load. */
final class Scripts {
    /**
     * The modules of D3 that the drawing uses, in versions that are built in a dialect which Rhino runs. All of D3 would
     * take Rhino most of a second to load.
     */
    private static final List<String> D3_FOR_DRAWING = List.of("d3-array/1.2.4", "d3-format/1.4.4");

    private static final List<String> D3_FOR_THE_PAGE = List.of("d3-selection/1.4.2");

    private static final List<String> DRAWING = List.of(
            "drawing/theme.js",
            "drawing/svg.js",
            "drawing/label.js",
            "drawing/scale.js",
            "drawing/axis.js",
            "drawing/frame.js",
            "drawing/figures.js",
            "figures/samples.js",
            "figures/bin-scale.js",
            "figures/marks.js",
            "figures/gap-gauge.js",
            "figures/histogram-chart.js",
            "figures/region-strip.js",
            "figures/ranked-bars.js",
            "figures/pattern-panel.js",
            "figures/test-figure.js",
            "figures/category-figure.js",
            "figures/ring-areas.js",
            "figures/ring-planes.js",
            "figures/joint-figure.js",
            "figures/cross-map.js",
            "figures/checkerboard.js",
            "figures/cross-figure.js",
            "figures/power-chart.js",
            "figures/power-figure.js",
            "figures/overview.js");

    private static final List<String> PAGE =
            List.of("page/host.js", "page/tooltip.js", "page/keyboard.js", "page/toolbar.js", "page/page.js");

    private Scripts() {}

    /** What draws the figures, in the page and in Rhino alike: first the libraries, and then our own scripts. */
    static List<String> drawing() {
        return List.of(libraries(D3_FOR_DRAWING), join(DRAWING));
    }

    /** What makes the page interactive, to be run after the drawing scripts. */
    static List<String> page() {
        return List.of(libraries(D3_FOR_THE_PAGE), join(PAGE));
    }

    /** Each library follows the licence that must travel with it. */
    private static String libraries(List<String> modules) {
        StringBuilder scripts = new StringBuilder();
        for (String module : modules) {
            String folder = "/META-INF/resources/webjars/" + module + "/";
            String name = module.substring(0, module.indexOf('/'));
            scripts.append("/*\n").append(read(folder + "LICENSE")).append("*/\n");
            scripts.append(read(folder + "dist/" + name + ".min.js")).append('\n');
        }
        return scripts.toString();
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
