package org.august.knime.node;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeView;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultKaiNodeInterface;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.dialog.kai.KaiNodeInterface;
import org.knime.core.webui.node.dialog.kai.KaiNodeInterfaceFactory;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.ExternalResource;
import org.knime.node.parameters.NodeParameters;

/** A factory of nodes with a modern dialog, a description and a view of a figure. */
public abstract class AugustNodeFactory extends ConfigurableNodeFactory<AugustNodeModel<?>>
        implements NodeDialogFactory, KaiNodeInterfaceFactory, NodeViewFactory<AugustNodeModel<?>> {
    private static final ExternalResource PAPER = new ExternalResource(
            "https://arxiv.org/abs/2109.14013",
            "Brown and Zhang, The AUGUST Two-Sample Test: Powerful, Interpretable, and Fast");

    /** What someone who looks for a two-sample test may type, such as the name of a better-known one. */
    private static final List<String> KEYWORDS =
            List.of("two-sample", "compare", "distribution", "Mann-Whitney", "Wilcoxon", "nonparametric");

    /** The fields of the dialog. KNIME calls this from the constructor, so it must not depend on instance state. */
    protected abstract Class<? extends NodeParameters> parametersClass();

    /** The node's help. KNIME calls this from the constructor too. */
    protected abstract NodeHelp help();

    @Override
    protected final NodeDescription createNodeDescription() {
        NodeHelp help = help();
        return DefaultNodeDescriptionUtil.createNodeDescription(
                help.name(),
                "icon.png",
                help.inputs(),
                help.outputs(),
                help.summary(),
                help.text(),
                List.of(PAPER),
                parametersClass(),
                null,
                help.view(),
                help.type(),
                Stream.concat(KEYWORDS.stream(), help.keywords().stream()).toList(),
                null);
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, parametersClass());
    }

    /** Lets KNIME's assistant K-AI fill in the same fields as the dialog. */
    @Override
    public final KaiNodeInterface createKaiNodeInterface() {
        return new DefaultKaiNodeInterface(Map.of(SettingsType.MODEL, parametersClass()));
    }

    @Override
    public final org.knime.core.webui.node.view.NodeView createNodeView(AugustNodeModel<?> model) {
        return new FigureView(model::figure);
    }

    /** KNIME wants the web view counted here, as the description lists it. */
    @Override
    protected final int getNrNodeViews() {
        return 1;
    }

    /** There is no Swing view. */
    @Override
    public final @Nullable NodeView<AugustNodeModel<?>> createNodeView(int index, AugustNodeModel<?> model) {
        return null;
    }

    /** There is no Swing dialog. */
    @Override
    protected final boolean hasDialog() {
        return false;
    }

    @Override
    protected final @Nullable NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
        return null;
    }
}
