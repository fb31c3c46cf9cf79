package org.august.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds bundles with the JDK's tools, against the tests' class path. */
final class Bundles {
    private Bundles() {}

    /** Compiles the Java files below a folder, and gives a jar of them with the folder's META-INF/MANIFEST.MF. */
    static Path build(Path folder, List<Path> requiredJars) throws IOException {
        String classes = folder.resolve("classes").toString();
        List<String> classPath =
                new ArrayList<>(requiredJars.stream().map(Path::toString).toList());
        classPath.add(System.getProperty("java.class.path"));
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8", "-proc:none"));
        arguments.addAll(List.of("-d", classes, "-cp", String.join(File.pathSeparator, classPath)));
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        run("javac", arguments);
        Path jar = folder.resolve("bundle.jar");
        Path manifest = folder.resolve("META-INF/MANIFEST.MF");
        run("jar", List.of("cfm", jar.toString(), manifest.toString(), "-C", classes, "."));
        return jar;
    }

    private static void run(String tool, List<String> arguments) {
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages);
        int status = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertEquals(0, status, messages::toString);
    }
}
