package org.august.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.august.cli.input.LabelColumn;
import org.august.cli.input.TableReader;
import org.august.cli.input.ValueColumn;
import org.august.core.comparison.InputColumn;
import org.august.core.comparison.InputColumn.Kind;
import org.august.core.text.ColumnSurvey;

/** Decides what each column of a file is read as, from its first cells and the options. */
final class FileColumns {
    private final TableReader reader;
    private final SampleOptions samples;
    private final Set<String> categories;
    private final Set<String> chosen;
    private final Set<String> unnamed;
    private final Map<String, ColumnSurvey> surveys = new HashMap<>();

    /** The categories are the columns that the user wants read as labels, whatever they hold. */
    FileColumns(TableReader reader, SampleOptions samples, List<String> categories) {
        this.reader = reader;
        this.samples = samples;
        this.categories = new HashSet<>(categories);
        this.categories.addAll(samples.orderedColumns().keySet());
        chosen = new HashSet<>(samples.numberColumns());
        unnamed = new HashSet<>(reader.unnamedColumnNames());
    }

    /** Lets the cells of the column that one is compared with count toward its kind, so that the two agree. */
    void compare(String name, ColumnSurvey other) {
        if (samples.testsEveryKind()) {
            surveys.put(name, survey(name).comparedWith(other));
        }
    }

    private ColumnSurvey survey(String name) {
        return surveys.getOrDefault(name, reader.survey(name));
    }

    /** The columns, but for the empty ones that a delimiter at the end of each line makes. */
    List<InputColumn> describe() {
        List<String> names = new ArrayList<>(reader.columnNames());
        while (names.size() > 1 && isPadding(names.get(names.size() - 1))) {
            names.remove(names.size() - 1);
        }
        return names.stream().map(name -> new InputColumn(name, kind(name))).toList();
    }

    private boolean isPadding(String name) {
        return isIgnored(name)
                && !samples.isSetAside(name)
                && reader.survey(name).isEmpty();
    }

    private boolean isIgnored(String name) {
        return unnamed.contains(name) && !chosen.contains(name) && !categories.contains(name);
    }

    private Kind kind(String name) {
        if (categories.contains(name)) {
            return Kind.CATEGORY;
        }
        if (isIgnored(name)) {
            return samples.isSetAside(name) ? Kind.CATEGORY : Kind.OTHER;
        }
        if (!isReadByKind(name)) {
            // A column that was named as numbers counts as such, so that its first bad cell is pointed out.
            return chosen.contains(name) || !reader.survey(name).isText() ? Kind.NUMBER : Kind.CATEGORY;
        }
        return switch (survey(name).kind()) {
            case NUMBER -> Kind.NUMBER;
            case DATE -> Kind.DATE;
            case DATE_TIME -> Kind.DATE_TIME;
            case ZONED_DATE_TIME -> Kind.ZONED_DATE_TIME;
            case TIME -> Kind.TIME;
            case DURATION -> Kind.DURATION;
            case BOOLEAN -> Kind.BOOLEAN;
            case TEXT -> Kind.CATEGORY;
        };
    }

    private boolean isReadByKind(String name) {
        return samples.testsEveryKind() && !samples.isSetAside(name);
    }

    /** Starts to read a column's values. Only a tested column may hold limits: a count may not. */
    ValueColumn values(String name, boolean ranksLimits, Consumer<String> onFirstFault) {
        ColumnSurvey survey = isReadByKind(name) ? survey(name) : null;
        return reader.values(name, survey, ranksLimits && !samples.isSetAside(name), onFirstFault);
    }

    /** Starts to read a column's groups or categories. */
    LabelColumn labels(String name) {
        return samples.isSetAside(name)
                ? reader.groups(name, samples.namedGroups())
                : reader.categories(name, samples.orderedColumns().getOrDefault(name, List.of()));
    }

    /** Names the columns that are passed over although the user chose none, and says why. */
    List<String> notesOnUntested() {
        List<String> text = new ArrayList<>();
        List<String> nameless = new ArrayList<>();
        for (InputColumn column : samples.testsEveryColumn() ? describe() : List.<InputColumn>of()) {
            String name = column.name();
            if (column.kind() == Kind.OTHER) {
                nameless.add(name);
            } else if (column.kind() == Kind.CATEGORY
                    && !samples.testsEveryKind()
                    && !samples.isSetAside(name)
                    && !samples.orderedColumns().containsKey(name)) {
                text.add(name);
            }
        }
        List<String> notes = new ArrayList<>();
        if (!text.isEmpty()) {
            notes.add("Not tested, as they hold text: " + String.join(", ", text)
                    + ". \"august compare\" tests dates, times and categories too.");
        }
        if (!nameless.isEmpty()) {
            notes.add("Not tested, as they have no name (--column chooses one): " + String.join(", ", nameless) + ".");
        }
        return notes;
    }
}
