package org.august.plot;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.august.core.Progress;

/** Turns an SVG into a PNG. */
final class Rasteriser {
    private Rasteriser() {}

    static byte[] png(String svg, int width, int height, Progress progress) {
        return OwnClassLoader.during(() -> {
            progress.checkCancelled();
            BufferedImage image = paint(svg, width, height, progress);
            progress.report(0.5);
            byte[] png = encode(image, progress);
            progress.report(1);
            return png;
        });
    }

    private static BufferedImage paint(String svg, int width, int height, Progress progress) {
        SVGDocument document = Objects.requireNonNull(
                new SVGLoader()
                        .load(
                                new ByteArrayInputStream(SvgText.removed(svg).getBytes(StandardCharsets.UTF_8)),
                                null,
                                LoaderContext.createDefault()),
                "The figure is not valid SVG.");
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(Color.WHITE);
            graphics.clearRect(0, 0, width, height);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            document.render(null, graphics);
            SvgText.paint(svg, graphics, width, progress);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    private static byte[] encode(BufferedImage image, Progress progress) {
        progress.checkCancelled();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Left to itself, ImageIO buffers in a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes) {
            // The encoder flushes after every few kilobytes, and a large image takes seconds.
            @Override
            public void flushBefore(long position) throws IOException {
                progress.checkCancelled();
                super.flushBefore(position);
            }
        }) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
