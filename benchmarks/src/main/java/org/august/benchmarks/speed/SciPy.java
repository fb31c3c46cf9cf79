package org.august.benchmarks.speed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalDouble;

/** Times SciPy's {@code ks_2samp} on given samples. The system property {@code python} names the interpreter. */
final class SciPy {
    private SciPy() {}

    /**
     * The median time in milliseconds of a loop over so many columns, which each array holds one after the other. Empty
     * if Python or SciPy is missing.
     */
    static OptionalDouble milliseconds(double[] x, double[] y, int columns) throws IOException, InterruptedException {
        Path file = Files.createTempFile("august-speed", ".bin");
        try (InputStream script = Objects.requireNonNull(SciPy.class.getResourceAsStream("time_ks_2samp.py"))) {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (x.length + y.length));
            bytes.asDoubleBuffer().put(x).put(y);
            Files.write(file, bytes.array());
            return run(new ProcessBuilder(
                    System.getProperty("python", "python3"),
                    "-c",
                    new String(script.readAllBytes(), StandardCharsets.UTF_8),
                    file.toString(),
                    Integer.toString(x.length),
                    Integer.toString(columns)));
        } finally {
            Files.delete(file);
        }
    }

    private static OptionalDouble run(ProcessBuilder command) throws InterruptedException {
        try {
            Process python =
                    command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
            String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return python.waitFor() == 0 ? OptionalDouble.of(Double.parseDouble(output)) : OptionalDouble.empty();
        } catch (IOException e) {
            System.err.println("SciPy is skipped: " + e.getMessage());
            return OptionalDouble.empty();
        }
    }
}
