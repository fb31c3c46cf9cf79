package org.august.install;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;

/** The hosts that the p2 director made, each started from its own configuration. */
final class Host {
    /** The zip is installed here, and then uninstalled. */
    static final Path FRESH = Path.of(System.getProperty("august.hosts"), "fresh");

    /** An older build is installed here, and then the zip updates it. */
    static final Path UPDATED = Path.of(System.getProperty("august.hosts"), "updated");

    private Host() {}

    /** Starts a host, and gives its bundles. */
    static List<Bundle> start(Path folder) throws Exception {
        EclipseStarter.setInitialProperties(Map.of(
                "osgi.install.area",
                "file:" + folder + "/",
                "osgi.configuration.area",
                "file:" + folder.resolve("configuration") + "/",
                "osgi.syspath",
                folder.resolve("plugins").toString(),
                "osgi.clean",
                "true"));
        return List.of(EclipseStarter.startup(new String[0], null).getBundles());
    }

    static void stop() throws Exception {
        EclipseStarter.shutdown();
    }

    /** Runs a host to list our bundles in it, each as name_version, with a remark if it does not resolve. */
    static List<String> ourBundles(Path folder) throws Exception {
        try {
            return start(folder).stream()
                    .filter(bundle -> bundle.getSymbolicName().startsWith("org.august"))
                    .map(bundle -> bundle.getSymbolicName() + "_" + bundle.getVersion()
                            + (bundle.getState() == Bundle.INSTALLED ? " (unresolved)" : ""))
                    .sorted()
                    .toList();
        } finally {
            stop();
        }
    }

    /** What {@link #ourBundles} gives where just this version is installed. */
    static List<String> ourBundlesAt(String version) {
        return Stream.of("core", "knime", "plot")
                .map(name -> "org.august." + name + "_" + version)
                .toList();
    }
}
