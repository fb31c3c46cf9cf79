package org.august.knime.plot;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.august.core.InvalidInputException;
import org.august.core.Progress;
import org.august.plot.Plot;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.knime.core.data.image.ImageContent;
import org.knime.core.data.image.ImageContentFactory;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.parameters.widget.choices.Label;

/** The kinds of image that the plot puts out. The constants' names are stored in workflows. */
enum ImageFormat {
    @Label(value = "PNG", description = "Pixels, which every program can show.")
    PNG,
    @Label(value = "SVG", description = "Shapes and text, which stay sharp at any size. Needs KNIME SVG Support.")
    SVG;

    private static final String SVG_FACTORY = "org.knime.base.data.xml.SvgImageContentFactory";
    /** KNIME tells the type only of an image that it has, and refuses one that draws nothing. */
    private static final String ANY_SVG = "<svg xmlns='http://www.w3.org/2000/svg'><rect width='1' height='1'/></svg>";

    ImagePortObjectSpec spec() {
        return new ImagePortObjectSpec(
                this == PNG ? PNGImageContent.TYPE : svg(ANY_SVG).toImageCell().getType());
    }

    ImagePortObject draw(Plot plot, Progress progress) {
        return new ImagePortObject(
                this == PNG ? new PNGImageContent(plot.png(progress)) : svg(plot.svg(progress)), spec());
    }

    /** KNIME's SVG type is an extension. Finding it in the registry lets the nodes install and run without it. */
    private static ImageContent svg(String document) {
        IConfigurationElement extension = Stream.of(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.knime.core.ImageContentFactory"))
                .filter(element -> SVG_FACTORY.equals(element.getAttribute("ImageContentFactory")))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "An SVG image needs the extension KNIME SVG Support. Install it, or choose PNG."));
        try {
            return ((ImageContentFactory) extension.createExecutableExtension("ImageContentFactory"))
                    .create(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8)));
        } catch (CoreException | IOException e) {
            throw new IllegalStateException("KNIME could not take the figure as SVG. Choose PNG.", e);
        }
    }
}
