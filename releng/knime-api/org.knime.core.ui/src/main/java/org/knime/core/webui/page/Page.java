package org.knime.core.webui.page;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;

public class Page implements Resource {

    private Page() {}

    public static native RequireFromFileOrString create();

    @Override
    public native InputStream getInputStream() throws IOException;

    public interface RequireFromFileOrString {

        default RequireRelativePath fromString(StringSupplier supplier) {
            throw new UnsupportedOperationException();
        }
    }

    public interface RequireRelativePath {

        Page relativePath(String path);
    }

    public interface StringSupplier extends Supplier<String> {}
}
