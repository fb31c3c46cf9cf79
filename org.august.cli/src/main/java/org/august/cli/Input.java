package org.august.cli;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.august.cli.input.ReadOptions;
import org.august.core.comparison.InputTable;
import org.august.core.comparison.Plan;
import org.august.core.comparison.RowConsumer;

/** The files of one run, on their way into the core. Closing it prints the notes on how they were read. */
final class Input implements AutoCloseable {
    private final SampleOptions samples;
    private final Terminal terminal;
    private final List<InputFile> files = new ArrayList<>();

    Input(SampleOptions samples, Terminal terminal) {
        this.samples = samples;
        this.terminal = terminal;
    }

    /** Opens the files, and checks the options against their columns. */
    Plan open(ReadOptions options) {
        samples.check();
        List<String> names = samples.files().stream().map(InputFile::shortName).toList();
        boolean alike = names.size() == 2 && names.get(0).equals(names.get(1));
        for (int i = 0; i < names.size(); i++) {
            String name = alike ? names.get(i) + " (" + (i + 1) + ")" : names.get(i);
            files.add(new InputFile(samples.files().get(i), name, options, terminal.in()));
        }
        List<String> columns = files.stream()
                .flatMap(file -> file.reader().columnNames().stream())
                .distinct()
                .toList();
        samples.respell(typed -> spelling(typed, columns));
        List<InputTable> tables =
                files.stream().map(file -> file.table(samples.numberColumns())).toList();
        return samples.layout(tables.get(0)).plan(tables);
    }

    /** The one column that differs from the typed name in no more than letter case; else the typed name. */
    private static String spelling(String typed, List<String> columns) {
        String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
        List<String> matches = columns.stream().filter(name::equalsIgnoreCase).toList();
        return matches.size() == 1 ? matches.get(0) : name;
    }

    /** Hears of a column that holds a cell that is not a number. */
    interface BadColumns {
        void report(int table, int column, String reason);
    }

    /** Reads every row. */
    void feed(RowConsumer consumer, BadColumns badColumns) {
        for (int i = 0; i < files.size(); i++) {
            int table = i;
            InputFile file = files.get(table);
            FileRow row = new FileRow(
                    file, samples.namedGroups(), (reason, column) -> badColumns.report(table, column, reason));
            file.forEachRow(() -> consumer.add(table, row));
        }
    }

    /** What the user should know about how the files were read. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (InputFile file : files) {
            file.reader().notes().forEach(note -> notes.add(file.about(note)));
            if (samples.testsEveryColumn()) {
                noteUntested(file, "as they hold text", file.reader().textColumnNames(), notes);
                noteUntested(file, "as they have no name (--column chooses one)", file.unnamedColumns(), notes);
            }
        }
        return notes;
    }

    private void noteUntested(InputFile file, String reason, List<String> columns, List<String> notes) {
        List<String> untested =
                columns.stream().filter(name -> !samples.isSetAside(name)).toList();
        if (!untested.isEmpty()) {
            notes.add(file.about("Not tested, " + reason + ": " + String.join(", ", untested) + "."));
        }
    }

    @Override
    public void close() throws IOException {
        notes().forEach(terminal::note);
        for (InputFile file : files) {
            file.close();
        }
    }
}
