package org.august.cli;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.cli.input.LabelColumn;
import org.august.core.InvalidInputException;
import org.august.core.comparison.Comparison;
import org.august.core.comparison.InputTable;
import org.august.core.comparison.Plan;
import org.august.core.comparison.RowConsumer;
import org.august.core.naming.Quoting;
import org.august.core.naming.Suggestions;
import org.august.core.text.Censoring;

/** The files of one run, on their way into the core. Closing it prints the notes on how they were read. */
final class Input implements AutoCloseable {
    private static final int MOST_COLUMNS_NOTED = 10;

    /** A column of one of the files. */
    private record Place(int table, String name) {}

    /** Hears of a column that holds a cell that cannot be read. */
    interface BadColumns {
        void report(int table, int column, String reason);
    }

    private final SampleOptions samples;
    private final Terminal terminal;
    private final List<InputFile> files = new ArrayList<>();
    private final List<FileColumns> columns = new ArrayList<>();
    private final List<FileRow> rows = new ArrayList<>();
    private final Map<String, Set<String>> notesByColumn = new LinkedHashMap<>();

    Input(SampleOptions samples, Terminal terminal) {
        this.samples = samples;
        this.terminal = terminal;
    }

    /** Opens the files, and checks the options against their columns. */
    Plan open(FileOptions options) {
        samples.check();
        List<String> names = samples.files().stream().map(InputFile::shortName).toList();
        boolean sameName = names.size() == 2 && names.get(0).equals(names.get(1));
        for (int i = 0; i < names.size(); i++) {
            String name = sameName ? names.get(i) + " (" + (i + 1) + ")" : names.get(i);
            files.add(new InputFile(samples.files().get(i), name, options.readOptions(i, names.size()), terminal.in()));
        }
        options.checkSheets(
                files.stream().map(file -> file.reader().sheet() != null).toList());
        if (files.size() == 2 && samples.testsEveryKind()) {
            files.get(1).reader().adoptNames(files.get(0).reader());
        }
        List<String> known = files.stream()
                .flatMap(file -> file.reader().columnNames().stream())
                .distinct()
                .toList();
        samples.respell(typed -> spelling(typed, known));
        List<String> categories = options.categories().stream()
                .map(typed -> category(typed, known))
                .toList();
        files.forEach(file -> columns.add(new FileColumns(file.reader(), samples, categories)));
        for (Place place : places()) {
            for (Place peer : peers(place)) {
                columns.get(place.table())
                        .compare(place.name(), files.get(peer.table()).reader().survey(peer.name()));
            }
        }
        List<InputTable> tables = IntStream.range(0, files.size())
                .mapToObj(i -> new InputTable(
                        files.get(i).tableName(sameName && options.choosesTwoSheets()),
                        columns.get(i).describe()))
                .toList();
        return samples.layout(tables.get(0)).plan(tables);
    }

    /** The one column that differs from the typed name in no more than letter case; else the typed name. */
    private static String spelling(String typed, List<String> columns) {
        String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
        List<String> matches = columns.stream().filter(name::equalsIgnoreCase).toList();
        return matches.size() == 1 ? matches.get(0) : name;
    }

    private static String category(String typed, List<String> known) {
        String name = spelling(typed, known);
        if (!known.contains(name)) {
            throw new InvalidInputException(
                    "There is no column " + Quoting.quote(name) + " for --category. " + Suggestions.hint(name, known));
        }
        return name;
    }

    private List<Place> places() {
        List<Place> places = new ArrayList<>();
        for (int table = 0; table < files.size(); table++) {
            for (String name : files.get(table).reader().columnNames()) {
                places.add(new Place(table, name));
            }
        }
        return places;
    }

    /** The other columns that a column is compared with. There are none where the samples are groups of rows. */
    private List<Place> peers(Place place) {
        List<Place> peers = new ArrayList<>();
        int last = files.size() - 1;
        if (last > 0 && samples.versus().isEmpty()) {
            peers.add(new Place(last - place.table(), place.name()));
        }
        for (int i = 0; i < samples.versus().size(); i++) {
            Place x = new Place(0, samples.columns().get(i));
            Place y = new Place(last, samples.versus().get(i));
            if (place.equals(x) || place.equals(y)) {
                peers.add(place.equals(x) ? y : x);
            }
        }
        peers.removeIf(peer -> position(peer) < 0);
        return peers;
    }

    private int position(Place place) {
        return files.get(place.table()).reader().position(place.name());
    }

    /** Reads every row for an analysis that needs the values themselves, and so cannot use one such as "<0.5". */
    void feed(RowConsumer consumer, BadColumns badColumns) {
        read(consumer, badColumns, false);
    }

    /** Reads every row for tests of ranks, in which the values beyond a limit tie. */
    void feedWithLimits(Comparison comparison) {
        read(comparison, comparison::skipColumn, true);
        for (Place place : places()) {
            if (rows.get(place.table()).censoring(position(place)).isEmpty()) {
                continue;
            }
            Censoring limits = Censoring.of(Stream.concat(Stream.of(place), peers(place).stream())
                    .flatMap(each -> rows.get(each.table()).censoring(position(each)).stream())
                    .toList());
            String name = resultName(place);
            limits.conflict(name).ifPresent(reason -> comparison.skipColumn(place.table(), position(place), reason));
            limits.note(name).ifPresent(note -> {
                note(name, note);
                comparison.nameLimits(place.table(), position(place), limits.lowerLimit(), limits.upperLimit());
            });
        }
    }

    /** A column's name in the results, which for two columns that are compared is "a vs b". */
    private String resultName(Place place) {
        for (int i = 0; i < samples.versus().size(); i++) {
            List<String> pair =
                    List.of(samples.columns().get(i), samples.versus().get(i));
            if (pair.contains(place.name())) {
                return String.join(" vs ", new LinkedHashSet<>(pair));
            }
        }
        return place.name();
    }

    private void read(RowConsumer consumer, BadColumns badColumns, boolean ranksLimits) {
        for (int i = 0; i < files.size(); i++) {
            int table = i;
            FileRow row = new FileRow(
                    files.get(table),
                    columns.get(table),
                    ranksLimits,
                    (reason, column) -> badColumns.report(table, column, reason));
            rows.add(row);
            files.get(table).forEachRow(() -> consumer.add(table, row));
        }
        for (Place place : places()) {
            rows.get(place.table()).notes(position(place)).forEach(note -> note(place.name(), note));
            for (Place peer : peers(place)) {
                // Each pair of columns comes up twice, and is noted once.
                if (comesBefore(place, peer)) {
                    labels(place)
                            .flatMap(own -> labels(peer).flatMap(own::lookalikeIn))
                            .ifPresent(note -> note(place.name(), note));
                }
            }
        }
    }

    private boolean comesBefore(Place first, Place second) {
        return first.table() == second.table() ? position(first) < position(second) : first.table() < second.table();
    }

    private Optional<LabelColumn> labels(Place place) {
        return rows.get(place.table()).labels(position(place));
    }

    private void note(String column, String note) {
        notesByColumn.computeIfAbsent(column, unused -> new LinkedHashSet<>()).add(note);
    }

    /** What the user should know about how the files were read. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            InputFile file = files.get(i);
            file.reader().notes().forEach(note -> notes.add(file.about(note)));
            if (i < columns.size()) {
                columns.get(i).notesOnUntested().forEach(note -> notes.add(file.about(note)));
            }
        }
        notesByColumn.values().stream().limit(MOST_COLUMNS_NOTED).forEach(notes::addAll);
        List<String> further =
                notesByColumn.keySet().stream().skip(MOST_COLUMNS_NOTED).toList();
        if (!further.isEmpty()) {
            notes.add("There are such notes on " + Quoting.list(further) + " too. Test a column alone to see its own.");
        }
        return notes;
    }

    @Override
    public void close() throws IOException {
        notes().forEach(terminal::note);
        for (InputFile file : files) {
            file.close();
        }
    }
}
