package org.august.install;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Makes an older update site for the zip to update: a copy of the zip with an early qualifier. The build runs this file
 * as a script, so it uses only the JDK.
 */
final class OlderBuild {
    /** The pom's fixed outputTimestamp, so a zip that took its qualifier from that would fail to update this copy. */
    static final String QUALIFIER = "20260101000000-00001";

    private OlderBuild() {}

    /** Takes the zip, and the folder to write. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[1]);
        try (FileSystem zip = FileSystems.newFileSystem(Path.of(args[0]))) {
            String version = versionOf(zip);
            String older = version.replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1." + QUALIFIER);
            UnaryOperator<String> backdate = text -> text.replace(version, older)
                    // The jars change, so the checksums recorded for them would be wrong.
                    .replaceAll("<property name='download\\.checksum[^>]*>", "");
            copy(zip.getPath("content.jar"), folder, "content.xml", backdate);
            copy(zip.getPath("artifacts.jar"), folder, "artifacts.xml", backdate);
            for (Path feature : filesIn(zip.getPath("features"))) {
                copy(feature, folder, "feature.xml", backdate);
            }
            for (Path bundle : filesIn(zip.getPath("plugins"))) {
                copy(bundle, folder, "META-INF/MANIFEST.MF", backdate);
            }
        }
    }

    /** The version of an update site's only feature. */
    static String versionOf(FileSystem site) throws IOException {
        return filesIn(site.getPath("features")).get(0).toString().replaceFirst(".*_(.*)\\.jar", "$1");
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** Copies a jar, applying the edit to its name and to one of its entries. */
    private static void copy(Path jar, Path folder, String entry, UnaryOperator<String> edit) throws IOException {
        Path copy = folder.resolve(edit.apply(jar.toString()));
        Files.createDirectories(copy.getParent());
        Files.copy(jar, copy);
        try (FileSystem content = FileSystems.newFileSystem(copy)) {
            Path file = content.getPath(entry);
            Files.writeString(file, edit.apply(Files.readString(file)));
        }
    }
}
