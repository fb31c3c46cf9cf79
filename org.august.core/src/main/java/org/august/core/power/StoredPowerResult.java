package org.august.core.power;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.august.core.explanation.Names;
import org.august.core.storage.StoredFormat;
import org.august.core.storage.StoredKeys;

/** Saves a power analysis and opens it again, exactly. Every later release opens what this one saves. */
public final class StoredPowerResult {
    private static final StoredFormat<PowerResult> FORMAT =
            new StoredFormat<>("AUGPOW", PowerResult.class, keys(), List.of());

    private StoredPowerResult() {}

    /** Writes the result, and leaves the stream open. */
    public static void write(PowerResult result, OutputStream out) throws IOException {
        FORMAT.write(result, out);
    }

    /**
     * Reads a result from all that is left of the stream, and leaves it open.
     *
     * @throws IOException with a message for the user, if the bytes are damaged or from a newer version of the format
     */
    public static PowerResult read(InputStream in) throws IOException {
        return FORMAT.read(in);
    }

    private static StoredKeys keys() {
        return new StoredKeys()
                .record(
                        PowerResult.class,
                        "names",
                        "alpha",
                        "targetPower",
                        "sizeRatio",
                        "depth",
                        "curve",
                        "requested",
                        "required",
                        "symmetries",
                        "finding",
                        "warnings")
                .record(Names.class, "column", "x", "y")
                .record(PowerPoint.class, "nX", "nY", "depth", "power", "standardError", "method")
                .record(PopulationSymmetry.class, "rank", "index", "pattern", "name", "x", "y", "share");
    }
}
