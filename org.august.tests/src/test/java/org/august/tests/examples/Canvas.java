package org.august.tests.examples;

import org.august.tests.harness.Node;
import org.august.tests.harness.Workflow;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.shared.workflow.def.AnnotationDataDef;

/** Lays out and annotates an example workflow. */
record Canvas(Workflow workflow) {
    private static final int WHITE = 0xFFFFFF;
    private static final int LEFT = 40;
    private static final int NOTE_HEIGHT = 210;

    /** Puts a node on a grid below the note, with a label. KNIME shows a node's label as plain text. */
    Node place(Node node, int column, double row, String label) {
        int top = NOTE_HEIGHT + 110 + (int) (140 * row);
        node.container()
                .setUIInformation(NodeUIInformation.builder()
                        .setNodeLocation(LEFT + 80 + 220 * column, top, -1, -1)
                        .build());
        AnnotationData text = new AnnotationData();
        text.setText(label);
        text.setBgColor(WHITE);
        text.setAlignment(AnnotationData.TextAlignment.CENTER);
        node.container().getNodeAnnotation().copyFrom(text, false);
        return node;
    }

    void note(String html) {
        AnnotationData note = new AnnotationData();
        note.setContentType(AnnotationDataDef.ContentTypeEnum.HTML);
        note.setText(html);
        note.setBgColor(WHITE);
        note.setDimension(LEFT, 40, 680, NOTE_HEIGHT);
        note.setBorderSize(2);
        note.setBorderColor(0x0072B2);
        workflow.manager().addWorkflowAnnotation(note, -1);
    }
}
