package org.knime.core.data.image;

import java.io.IOException;
import java.io.InputStream;

public interface ImageContentFactory {

    ImageContent create(InputStream stream) throws IOException;
}
