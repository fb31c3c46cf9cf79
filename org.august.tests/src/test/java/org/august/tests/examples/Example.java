package org.august.tests.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.august.tests.AugustNode;
import org.august.tests.harness.Data;
import org.august.tests.harness.Node;
import org.august.tests.harness.Project;
import org.august.tests.harness.Workflow;

/** How each workflow in the examples folder is made. */
enum Example {
    TWO_GROUPS {
        @Override
        void build(Workflow workflow, Canvas canvas) throws Exception {
            canvas.note("""
                    <h4>Do two groups differ, and how?</h4>
                    <p>These two generated groups have the same mean and the same standard deviation, so a t-test \
                    sees nothing. One has a single hump and the other has two.</p>
                    <ol><li><p>Execute all nodes.</p></li>
                    <li><p>Read the <strong>Finding</strong> in the test's first output table.</p></li>
                    <li><p>Open the view of <strong>AUGUST Plot</strong>, and choose the bars.</p></li></ol>
                    <p>For your own data, replace the Table Creator with a reader and choose your columns in the test.</p>""");
            Node table = canvas.place(
                    workflow.add(Data.read(Project.file("examples/shapes.csv"))), 0, 0, "600 values in two groups");
            Node test = canvas.place(workflow.add(AugustNode.TEST, table).acceptDialog(), 1, 0, "Do they differ?");
            canvas.place(workflow.add(AugustNode.PLOT, test), 2, 0, "Where?");
        }
    },
    DRIFT {
        @Override
        void build(Workflow workflow, Canvas canvas) throws Exception {
            canvas.note("""
                    <h4>Which columns changed since last month?</h4>
                    <p>Two tables of generated orders go into the test's two ports. Each column is tested \
                    against its namesake, be it numbers, categories, dates or times.</p>
                    <p>Five were changed: baskets are dearer, delivery times vary more, ratings are more polarised, \
                    there is a new channel, and more ages are missing. The order date only tells the months apart.</p>
                    <p>Execute all nodes and open the view of <strong>AUGUST Plot</strong>. It ranks the columns; \
                    choose one to see its figure.</p>""");
            Node now = canvas.place(workflow.add(ExampleData.orders(true)), 0, 0, "This month");
            Node before = canvas.place(workflow.add(ExampleData.orders(false)), 0, 1, "Last month");
            Node test = canvas.place(
                    workflow.add(AugustNode.TEST, now, before)
                            .set("firstTableName", "this month")
                            .set("secondTableName", "last month"),
                    1,
                    0.5,
                    "One test for each column");
            test.dialog()
                    .addElement("orders")
                    .set("orders.0.column", "parcel size")
                    .set("orders.0.values", String.join("\n", ExampleData.SIZES))
                    .apply();
            canvas.place(workflow.add(AugustNode.PLOT, test), 2, 0.5, "Ranked overview");
        }
    },
    AB_TEST {
        @Override
        void build(Workflow workflow, Canvas canvas) throws Exception {
            canvas.note("""
                    <h4>Did the variant change anything?</h4>
                    <p>In this generated A/B test each user made several visits, and visits of one user resemble each \
                    other. The variant changed the loading time and nothing else.</p>
                    <p>The upper test takes every visit as new evidence, and raises false alarms. In the lower one, \
                    <strong>Study design</strong> says that <strong>rows belong together by</strong> user.</p>
                    <p>Execute all nodes, and compare the two views.</p>""");
            Node table = canvas.place(workflow.add(ExampleData.visits()), 0, 0.5, "Visits of 80 users");
            canvas.place(
                    workflow.add(AugustNode.TEST, table).set("columns", List.of("minutes", "pages", "seconds to load")),
                    1,
                    0,
                    "Wrong: visits as independent");
            Node test = canvas.place(
                    workflow.add(AugustNode.TEST, table).set("unitColumn", "user"), 1, 1, "Right: users as units");
            canvas.place(workflow.add(AugustNode.PLOT, test), 2, 1, "Ranked overview");
        }
    },
    BEFORE_AND_AFTER {
        @Override
        void build(Workflow workflow, Canvas canvas) throws Exception {
            canvas.note("""
                    <h4>Did the same people change?</h4>
                    <p>Each generated row holds one person's blood pressure before and after a treatment. People differ \
                    far more from each other than any of them changed.</p>
                    <p>The upper test takes the two columns as unrelated: it finds nothing, and warns that they look \
                    paired. In the lower one, <strong>Each row is a pair</strong> is checked.</p>
                    <p>Execute all nodes, and compare the two views.</p>""");
            Node table = canvas.place(workflow.add(ExampleData.pressures()), 0, 0.5, "40 people");
            canvas.place(workflow.add(AugustNode.TEST, table).acceptDialog(), 1, 0, "Wrong: as unrelated");
            canvas.place(workflow.add(AugustNode.TEST, table).set("pairedRows", true), 1, 1, "Right: as pairs");
        }
    },
    ALIKE {
        @Override
        void build(Workflow workflow, Canvas canvas) throws Exception {
            canvas.note("""
                    <h4>Are these two alike?</h4>
                    <p>A test that finds no difference has not shown that there is none. To show it, say how small a \
                    difference would not matter: here the test is set to <strong>ignore differences under 10 \
                    points</strong>.</p>
                    <p>Two generated filling lines agree in the weight that they fill, and differ in their speed.</p>
                    <p>Execute all nodes, and read the <strong>Conclusion</strong> in the first output table.</p>""");
            Node table = canvas.place(workflow.add(ExampleData.fillings()), 0, 0, "2,000 packs from each line");
            canvas.place(workflow.add(AugustNode.TEST, table).set("minGapPoints", 10), 1, 0, "Within 10 points?");
        }
    },
    JOINT_TEST {
        @Override
        void build(Workflow workflow, Canvas canvas) throws Exception {
            canvas.note("""
                    <h4>A change that no single column shows</h4>
                    <p>In these generated readings, a machine's temperature and pressure each keep their distribution \
                    after a repair. But they used to rise together, and no longer do.</p>
                    <p>The <strong>AUGUST Two-Sample Test</strong> looks at each column alone and finds nothing. The \
                    <strong>AUGUST Multivariate Test</strong> takes them together and finds the change.</p>
                    <p>Execute all nodes and open the view of <strong>AUGUST Plot</strong>: it maps the columns and their \
                    pair by strength. Choose the pair to see both samples.</p>""");
            Node table = canvas.place(workflow.add(ExampleData.readings()), 0, 0.5, "Before and after the repair");
            canvas.place(workflow.add(AugustNode.TEST, table).acceptDialog(), 1, 0, "Each column alone");
            Node joint =
                    canvas.place(workflow.add(AugustNode.MULTIVARIATE, table).acceptDialog(), 1, 1, "Both together");
            canvas.place(workflow.add(AugustNode.PLOT, joint), 2, 1, "What changed?");
        }
    },
    POWER_ANALYSIS {
        @Override
        void build(Workflow workflow, Canvas canvas) throws Exception {
            canvas.note("""
                    <h4>How many rows do I need?</h4>
                    <p>The upper node needs no data: its dialog describes two normal distributions, 0.35 standard \
                    deviations apart. The lower one takes its distributions from pilot data, the flipper lengths of \
                    female and male Adelie penguins. Its warning is meant: a small pilot overstates the difference.</p>
                    <p>Execute all nodes. The second output table has the size needed for a power of 0.8, and the view \
                    shows the curve.</p>
                    <p>Penguin data: Kristen Gorman and Palmer Station LTER, from the R package palmerpenguins (CC0).</p>""");
            canvas.place(
                    workflow.add(AugustNode.POWER).set("distributions.1.normal.mean", 0.35),
                    1,
                    0,
                    "From named distributions");
            Data pilot = Project.penguins().where("species", "Adelie").select("sex", "flipper_length_mm");
            Node table = canvas.place(workflow.add(pilot), 0, 1, "Pilot study");
            canvas.place(workflow.add(AugustNode.POWER, table).acceptDialog(), 1, 1, "From pilot data");
        }
    };

    abstract void build(Workflow workflow, Canvas canvas) throws Exception;

    Path file() {
        return Project.file("examples/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".knwf");
    }
}
