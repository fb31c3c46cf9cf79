package org.august.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.august.core.InvalidInputException;

/** Writes a file whole or not at all: into a draft beside it, which then takes its name. */
public final class OutputFile {
    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /** Refuses a path that cannot be written, or that is one of the inputs. */
    public static void check(Path file, List<String> inputs) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InvalidInputException(file + " is a folder. Give the name of a file to write.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException(
                    file + " cannot be written, as its folder does not exist. Create it first.");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InvalidInputException(file + " cannot be written: permission is denied. Choose another place.");
        }
        if (inputs.stream().anyMatch(input -> isSameFile(file, input))) {
            throw new InvalidInputException(file + " is an input, and would be overwritten. Choose another name.");
        }
    }

    private static boolean isSameFile(Path file, String other) {
        try {
            return Files.isSameFile(file, Path.of(other));
        } catch (IOException | InvalidPathException absent) {
            return false;
        }
    }

    public static void write(Path file, Content content) {
        try {
            if (!Files.exists(file)) {
                replace(file, content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A pipe or a device, such as /dev/stdout, must not be replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                } catch (IOException e) {
                    if (!ClosedPipe.caused(e)) {
                        throw e;
                    }
                }
            }
        } catch (IOException e) {
            throw new InvalidInputException(
                    file + " could not be written: " + FileFailure.reason(e)
                            + ". Free some space, or choose another place.",
                    e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        // The draft is only ever created anew, so its name need not come from a secure generator, which is slow to
        // start.
        Path draft = file.resolveSibling(
                ".august-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
