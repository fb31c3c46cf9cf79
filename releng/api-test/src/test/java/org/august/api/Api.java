package org.august.api;

import static japicmp.model.JApiCompatibilityChangeType.CLASS_NOW_NOT_EXTENDABLE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_NOW_ABSTRACT;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.util.ModifierHelper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.jar.JarFile;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;

/** The jars of some bundles, and the packages that they export to everyone. */
record Api(List<Path> jars, Set<String> packages) {
    private static final Set<JApiCompatibilityChangeType> BREAKS_ONLY_IMPLEMENTERS =
            Set.of(METHOD_ADDED_TO_INTERFACE, METHOD_NOW_ABSTRACT, METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

    static Api of(List<Path> jars) throws IOException, BundleException {
        Set<String> packages = new TreeSet<>();
        for (Path jar : jars) {
            try (JarFile bundle = new JarFile(jar.toFile())) {
                String exports = bundle.getManifest().getMainAttributes().getValue("Export-Package");
                for (ManifestElement export : ManifestElement.parseHeader("Export-Package", exports)) {
                    if (export.getDirective("x-friends") == null && !"true".equals(export.getDirective("x-internal"))) {
                        packages.addAll(List.of(export.getValueComponents()));
                    }
                }
            }
        }
        return new Api(jars, packages);
    }

    /** The changes in a later API that stop code written against this one from linking or compiling. */
    SortedSet<String> breaksIn(Api later) {
        SortedSet<String> breaks = new TreeSet<>();
        packages.stream()
                .filter(name -> !later.packages.contains(name))
                .forEach(name -> breaks.add(name + ": not exported to everyone"));
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        for (JApiClass type : new JarArchiveComparator(options).compare(archives(), later.archives())) {
            String name = type.getFullyQualifiedName();
            if (packages.contains(name.substring(0, name.lastIndexOf('.')))
                    && type.getOldClass().filter(Api::isVisible).isPresent()) {
                addBreaks(breaks, type);
            }
        }
        return breaks;
    }

    private static void addBreaks(Set<String> breaks, JApiClass type) {
        // japicmp does not know of sealed types, which users cannot implement.
        boolean wasSealed = isSealed(type.getOldClass());
        if (!wasSealed
                && isSealed(type.getNewClass())
                && !type.getOldClass().orElseThrow().isEnum()) {
            breaks.add(type.getFullyQualifiedName() + ": " + CLASS_NOW_NOT_EXTENDABLE);
        }
        BiConsumer<String, JApiCompatibility> add = (member, element) -> element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(JApiCompatibilityChange::getType)
                .filter(change -> !(wasSealed && BREAKS_ONLY_IMPLEMENTERS.contains(change)))
                .forEach(change -> breaks.add(type.getFullyQualifiedName() + member + ": " + change));
        add.accept("", type);
        add.accept("", type.getSuperclass());
        type.getInterfaces().forEach(parent -> add.accept("", parent));
        // japicmp applies its access level to methods and fields, but lists package-private constructors.
        type.getConstructors().stream()
                .filter(constructor -> ModifierHelper.matchesModifierLevel(constructor, AccessModifier.PROTECTED))
                .forEach(constructor -> add.accept(".new", constructor));
        type.getMethods().forEach(method -> add.accept("." + method.getName(), method));
        type.getFields().forEach(field -> add.accept("." + field.getName(), field));
    }

    /** A public type that is nested in a hidden one is hidden too, though japicmp reports on it. */
    private static boolean isVisible(CtClass type) {
        try {
            CtClass outer = type.getDeclaringClass();
            return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                    && (outer == null || isVisible(outer));
        } catch (NotFoundException e) {
            throw new IllegalStateException("The type that encloses " + type.getName() + " is missing.", e);
        }
    }

    private static boolean isSealed(Optional<CtClass> type) {
        return type.map(present -> present.getAttribute("PermittedSubclasses")).isPresent();
    }

    private List<JApiCmpArchive> archives() {
        return jars.stream()
                .map(jar -> new JApiCmpArchive(jar.toFile(), "n.a."))
                .toList();
    }
}
