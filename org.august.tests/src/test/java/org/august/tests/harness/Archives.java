package org.august.tests.harness;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files of saved workflows. A .knwf is a zip of one workflow's folder. */
public final class Archives {
    /** The user name that tests run under, which KNIME writes into the workflows that it saves. */
    public static final String AUTHOR = "AUGUST";

    public static final String OLDEST_KNIME = "5.8.0";

    private static final String RESULT_ENTRY = "august-result";

    private Archives() {}

    /** Returns the workflow's folder. */
    public static Path extract(Path knwf, Path target) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(knwf)) {
            copy(zip.getPath("/"), target);
        }
        try (Stream<Path> folders = Files.list(target)) {
            return folders.findFirst().orElseThrow();
        }
    }

    /** Saves a workflow and exports it under the name of the file. */
    public static void export(Workflow workflow, Path knwf) throws Exception {
        workflow.save();
        stampAsOldestKnime(workflow.folder());
        Files.deleteIfExists(knwf);
        try (FileSystem zip = FileSystems.newFileSystem(knwf, Map.of("create", true))) {
            copy(workflow.folder(), zip.getPath(knwf.getFileName().toString().replace(".knwf", "")));
        }
    }

    /** KNIME refuses a workflow that a later version saved, though every 5.8 writes the same format. */
    private static void stampAsOldestKnime(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.endsWith("workflow.knime") || path.endsWith("settings.xml"))
                    .toList()) {
                Files.writeString(
                        file,
                        Files.readString(file)
                                .replaceAll(
                                        "(key=\"(created_by|node-bundle-version)\"[^>]* value=\")5\\.8\\.[^\"]+",
                                        "$1" + OLDEST_KNIME));
            }
        }
    }

    /** Leaves out the lock and the log, as KNIME's export does. */
    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (!file.endsWith(".knimeLock") && !file.endsWith("knime.log")) {
                    Path target = to.resolve(from.relativize(file).toString());
                    Files.createDirectories(target.getParent());
                    Files.copy(file, target);
                }
            }
        }
    }

    /** The saved AUGUST Result ports in a workflow's folder. */
    public static List<Path> resultPorts(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.endsWith("port_" + Node.RESULT_PORT + "/object/portobject.zip"))
                    .toList();
        }
    }

    public static byte[] storedResult(Path port) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(port)) {
            return Files.readAllBytes(zip.getPath(RESULT_ENTRY));
        }
    }

    public static void replaceStoredResult(Path port, byte[] bytes) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(port)) {
            Files.write(zip.getPath(RESULT_ENTRY), bytes);
        }
    }
}
