package org.august.plot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The content of a page.
 *
 * @param figures each as JSON: one figure, or an overview and then those that it leads to
 * @param start the place of the figure that the page opens on
 */
record Page(List<String> figures, int start) {
    /** The page, with its style, scripts and data inside. */
    String html() {
        String content = "{\"start\":" + start + ",\"figures\":[" + String.join(",", figures) + "]}";
        // The drawing scripts need the page's host only once they draw, and the page's last script starts that.
        String scripts = "<script id=\"content\" type=\"application/json\">" + content + "</script>\n"
                + Stream.concat(Scripts.drawing().stream(), Scripts.page().stream())
                        .collect(Collectors.joining("</script>\n<script>", "<script>", "</script>"));
        return Scripts.read("page/page.html")
                .replace("<!-- style -->", "<style>" + Scripts.read("page/page.css") + "</style>")
                .replace("<!-- scripts -->", scripts);
    }
}
