package org.august.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.osgi.framework.Bundle;

/** Runs in Equinox in every build: the bundles resolve, and the registry leads to classes that load. */
class ExtensionRegistryTest {
    private static final String BUNDLE = "org.august.knime";

    private static List<IConfigurationElement> contributions(String point) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
                .filter(element -> element.getContributor().getName().equals(BUNDLE))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.august.core", "org.august.plot", BUNDLE})
    void bundleResolves(String name) {
        assertTrue(Platform.getBundle(name).getState() >= Bundle.RESOLVED);
    }

    @Test
    void registryListsExactlyTheNodes() {
        List<IConfigurationElement> nodes = contributions("org.knime.workbench.repository.nodes");
        assertEquals(
                Arrays.stream(AugustNode.values()).map(node -> node.factory).toList(),
                nodes.stream().map(node -> node.getAttribute("factory-class")).toList());
        nodes.forEach(node -> assertEquals("/community/august", node.getAttribute("category-path")));
    }

    /** KNIME's own categories are locked against other vendors' nodes, and that of the community is open. */
    @Test
    void nodesHaveACategoryOfTheirOwn() {
        IConfigurationElement category =
                contributions("org.knime.workbench.repository.categories").get(0);
        assertEquals("/community/august", category.getAttribute("path") + "/" + category.getAttribute("level-id"));
        assertNotNull(Platform.getBundle(BUNDLE).getResource(category.getAttribute("icon")));
    }

    @Test
    void registryCreatesEachFactoryAndItHasAnIconOfItsOwn() throws Exception {
        Set<String> icons = new HashSet<>();
        for (IConfigurationElement node : contributions("org.knime.workbench.repository.nodes")) {
            Object factory = node.createExecutableExtension("factory-class");
            assertTrue(factory instanceof NodeFactory && factory instanceof NodeDialogFactory);
            try (InputStream in = factory.getClass().getResourceAsStream("icon.png")) {
                BufferedImage icon = ImageIO.read(in);
                assertEquals(List.of(16, 16), List.of(icon.getWidth(), icon.getHeight()));
                icons.add(Arrays.toString(icon.getRGB(0, 0, 16, 16, null, 0, 16)));
            }
        }
        assertEquals(AugustNode.values().length, icons.size());
    }

    @Test
    void resultPortIsRegisteredWithItsSerializers() throws Exception {
        IConfigurationElement port = contributions("org.knime.core.PortType").get(0);
        Bundle bundle = Platform.getBundle(BUNDLE);
        assertTrue(PortObject.class.isAssignableFrom(bundle.loadClass(port.getAttribute("objectClass"))));
        assertTrue(PortObjectSpec.class.isAssignableFrom(bundle.loadClass(port.getAttribute("specClass"))));
        assertTrue(port.createExecutableExtension("objectSerializer") instanceof PortObject.PortObjectSerializer);
        assertTrue(port.createExecutableExtension("specSerializer") instanceof PortObjectSpec.PortObjectSpecSerializer);
    }
}
