package org.august.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The core is a stack of layers, each of which uses only those below it. A new package must be given its place here. */
class LayeringTest {
    private static final String ROOT = "org.august.core";

    /** From the bottom up. A layer is a package, except that the root package's classes make the three in brackets. */
    private static final List<String> LAYERS = List.of(
            "(values)",
            "format",
            "naming",
            "text",
            "storage",
            "concurrent",
            "distribution",
            "sort",
            "(samples)",
            "resampling",
            "statistic",
            "outcome",
            "pvalue",
            "design",
            "(entry points)",
            "explanation",
            "multivariate",
            "cross",
            "report",
            "data",
            "layout",
            "diagnostics",
            "family",
            "analysis",
            "comparison",
            "power",
            "setup");

    private static final Set<String> SAMPLES = Set.of("Sample", "SampleBuilder");
    private static final Set<String> ENTRY_POINTS = Set.of("AugustTest", "TestSeries");

    private static final JavaClasses CORE = new ClassFileImporter()
            .importUrl(AugustTest.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyPackageHasALayer() {
        assertEquals(
                new TreeSet<>(LAYERS),
                CORE.stream().map(LayeringTest::layerOf).collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void aLayerUsesOnlyThoseBelowIt() {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that(areIn(LAYERS.subList(layer, layer + 1)))
                    .should()
                    .dependOnClassesThat(areIn(LAYERS.subList(layer + 1, LAYERS.size())))
                    .check(CORE);
        }
    }

    @Test
    void thePackagesUnderTheRootFormNoCycle() {
        slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CORE);
    }

    /** They may read an {@link AugustTest}'s settings. Only the power analysis runs it, as a user would. */
    @Test
    void theCoresOwnPackagesDoNotRunTestsThroughTheExportedFace() {
        DescribedPredicate<JavaMethodCall> runsATest = DescribedPredicate.describe(
                "runs a test",
                call -> layerOf(call.getTargetOwner()).equals("(entry points)")
                        && Set.of("test", "series").contains(call.getName()));
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT, ROOT + ".power")
                .should()
                .callMethodWhere(runsATest)
                .check(CORE);
    }

    private static DescribedPredicate<JavaClass> areIn(List<String> layers) {
        return DescribedPredicate.describe("are in " + layers, type -> layers.contains(layerOf(type)));
    }

    private static String layerOf(JavaClass type) {
        String name = type.getBaseComponentType().getName();
        if (!name.startsWith(ROOT + ".")) {
            return "outside the core";
        }
        String first = name.substring(ROOT.length() + 1).split("[.$]", -1)[0];
        if (!type.getPackageName().equals(ROOT)) {
            return first;
        }
        return SAMPLES.contains(first) ? "(samples)" : ENTRY_POINTS.contains(first) ? "(entry points)" : "(values)";
    }
}
