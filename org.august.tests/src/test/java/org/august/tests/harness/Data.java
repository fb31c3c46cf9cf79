package org.august.tests.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.data.DataType;
import org.knime.core.data.DataTypeRegistry;
import org.knime.core.node.NodeSettingsWO;

/** A small table for KNIME's Table Creator. A column's type is that of its values; null is a missing cell. */
public final class Data {
    private static final String MISSING = "?";

    private final Map<String, List<?>> columns = new LinkedHashMap<>();

    public Data with(String name, List<?> values) {
        columns.put(name, values);
        return this;
    }

    public Data with(String name, int rows, IntFunction<?> value) {
        return with(name, IntStream.range(0, rows).mapToObj(value).toList());
    }

    public List<?> column(String name) {
        return columns.get(name);
    }

    /** The rows with this value in this column. */
    public Data where(String name, Object value) {
        Data subset = new Data();
        List<?> keys = column(name);
        columns.forEach((key, values) -> subset.with(
                key,
                IntStream.range(0, keys.size())
                        .filter(row -> value.equals(keys.get(row)))
                        .mapToObj(values::get)
                        .toList()));
        return subset;
    }

    public Data select(String... names) {
        Data subset = new Data();
        Arrays.stream(names).forEach(name -> subset.with(name, column(name)));
        return subset;
    }

    public double[] numbers(String name) {
        return column(name).stream()
                .filter(Objects::nonNull)
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }

    /** Reads a CSV file that has no quotes into a tidy table. Unlike KNIME's reader, it takes NA for a missing cell. */
    public static Data read(Path csv) throws IOException {
        List<String[]> lines = Files.readAllLines(csv).stream()
                .map(line -> line.split(",", -1))
                .toList();
        Data data = new Data();
        for (int i = 0; i < lines.get(0).length; i++) {
            int column = i;
            List<String> texts = lines.stream()
                    .skip(1)
                    .map(line -> line[column])
                    .map(text -> text.isEmpty() || text.equals("NA") ? null : text)
                    .toList();
            Function<String, Object> parse =
                    all(texts, "-?\\d+") ? Integer::valueOf : all(texts, "-?[\\d.]+") ? Double::valueOf : text -> text;
            data.with(
                    lines.get(0)[i],
                    texts.stream()
                            .map(text -> text == null ? null : parse.apply(text))
                            .toList());
        }
        return data;
    }

    private static boolean all(List<String> texts, String pattern) {
        return texts.stream().allMatch(text -> text == null || text.matches(pattern));
    }

    void saveAsTableCreator(NodeSettingsWO settings) {
        List<List<?>> values = List.copyOf(columns.values());
        int width = values.size();
        int cells = width * values.get(0).size();
        settings.addIntArray(
                "rowIndices",
                IntStream.range(0, cells).map(cell -> cell / width).toArray());
        settings.addIntArray(
                "columnIndices",
                IntStream.range(0, cells).map(cell -> cell % width).toArray());
        settings.addStringArray(
                "values",
                IntStream.range(0, cells)
                        .mapToObj(cell ->
                                Objects.toString(values.get(cell % width).get(cell / width), MISSING))
                        .toArray(String[]::new));
        settings.addString("rowIdPrefix", "Row");
        settings.addString("rowIdSuffix", "");
        settings.addInt("rowIdStartValue", 0);
        settings.addBoolean("highlightOutputTable", false);
        NodeSettingsWO properties = settings.addNodeSettings("columnProperties");
        int index = 0;
        for (String name : columns.keySet()) {
            NodeSettingsWO column = properties.addNodeSettings(Integer.toString(index++));
            column.addBoolean("UserSetValues", true);
            column.addBoolean("ReadPossValsFromFile", false);
            column.addString("MissValuePattern", MISSING);
            column.addString("ColumnName", name);
            column.addDataType("ColumnClass", type(column(name)));
        }
    }

    private static DataType type(List<?> values) {
        String kind = values.stream()
                .filter(Objects::nonNull)
                .findFirst()
                .map(value ->
                        value instanceof Integer ? "Int" : value.getClass().getSimpleName())
                .orElse("Double");
        // KNIME names each cell class after the Java class of its value, such as LocalDateCell.
        return DataTypeRegistry.getInstance().availableDataTypes().stream()
                .filter(type -> type.getCellClass().getSimpleName().equals(kind + "Cell"))
                .findFirst()
                .orElseThrow();
    }
}
