package org.august.benchmarks.power;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a panel of power curves for each family. */
final class CurvesFigure {
    private static final int COLUMNS = 2;
    private static final int PANEL_WIDTH = 640;
    private static final int PANEL_HEIGHT = 430;
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 15);

    /** Okabe and Ito's colour-blind-safe set and a grey, in the order of the tests. */
    private static final int[] COLOURS = {0x0072b2, 0x000000, 0x888888, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9
    };

    /** AUGUST's three curves come first. They often coincide, so two are dashed. */
    private static final List<BasicStroke> OWN_LINES = List.of(
            new BasicStroke(4),
            new BasicStroke(3, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {8, 6}, 0),
            new BasicStroke(3, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {3, 4}, 0));

    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.NONE,
            SeriesMarkers.NONE,
            SeriesMarkers.NONE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.CIRCLE,
            SeriesMarkers.TRIANGLE_DOWN);

    private CurvesFigure() {}

    /** Takes each family's powers by step and then by test. */
    static void write(Map<Alternative, double[][]> curves, Path file) throws IOException {
        int rows = (curves.size() + COLUMNS - 1) / COLUMNS;
        BufferedImage image = new BufferedImage(COLUMNS * PANEL_WIDTH, rows * PANEL_HEIGHT, BufferedImage.TYPE_INT_RGB);
        int panel = 0;
        for (Map.Entry<Alternative, double[][]> family : curves.entrySet()) {
            Graphics2D graphics = image.createGraphics();
            graphics.translate(panel % COLUMNS * PANEL_WIDTH, panel / COLUMNS * PANEL_HEIGHT);
            chart(family.getKey(), family.getValue(), panel == 0).paint(graphics, PANEL_WIDTH, PANEL_HEIGHT);
            graphics.dispose();
            panel++;
        }
        ImageIO.write(image, "png", file.toFile());
    }

    private static XYChart chart(Alternative family, double[][] powers, boolean withLegend) {
        XYChart chart = new XYChart(PANEL_WIDTH, PANEL_HEIGHT);
        chart.setTitle(family.title());
        chart.setXAxisTitle(family.parameter());
        chart.setYAxisTitle("power");
        style(chart.getStyler(), withLegend);
        double[] values =
                IntStream.range(0, powers.length).mapToDouble(family::value).toArray();
        for (int i = 0; i < Contest.NAMES.size(); i++) {
            int test = i;
            XYSeries series = chart.addSeries(
                    Contest.NAMES.get(test),
                    values,
                    Arrays.stream(powers).mapToDouble(atStep -> atStep[test]).toArray());
            Color colour = new Color(COLOURS[test]);
            series.setMarker(MARKERS.get(test)).setMarkerColor(colour).setLineColor(colour);
            series.setLineStyle(test < OWN_LINES.size() ? OWN_LINES.get(test) : new BasicStroke(1.2f));
        }
        return chart;
    }

    private static void style(XYStyler style, boolean withLegend) {
        style.setChartBackgroundColor(Color.WHITE);
        style.setChartPadding(14);
        style.setPlotBorderVisible(false);
        style.setPlotGridLinesColor(new Color(0xdde1e5));
        style.setPlotGridLinesStroke(new BasicStroke(1));
        style.setChartTitleFont(FONT.deriveFont(Font.BOLD, 18));
        style.setAxisTitleFont(FONT);
        style.setAxisTickLabelsFont(FONT);
        style.setLegendFont(FONT);
        style.setLegendVisible(withLegend);
        style.setLegendPosition(LegendPosition.InsideSE);
        style.setLegendBorderColor(Color.WHITE);
        style.setMarkerSize(7);
        style.setLocale(Locale.ROOT);
        style.setXAxisDecimalPattern("0.00");
        style.setYAxisDecimalPattern("0.0");
        style.setYAxisMin(0.0);
        style.setYAxisMax(1.0);
    }
}
