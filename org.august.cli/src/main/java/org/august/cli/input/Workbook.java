package org.august.cli.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.august.core.naming.Quoting;
import org.august.core.text.DecimalMark;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Opens a sheet of an .xlsx file. The library for that is loaded only through this class. */
final class Workbook {
    private Workbook() {}

    /** Opens the sheet with the chosen name or number, or else the first that is visible and holds anything. */
    static Source open(byte[] archive, ReadOptions options, Consumer<String> notes) {
        String chosen = options.sheet();
        OtherFormats.refuseOtherZip(archive);
        try {
            // The workbook stays open for its rows. It is in memory, and needs no closing.
            ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(archive), new ReadingOptions(true, false));
            List<Sheet> sheets = book.getSheets().toList();
            List<Sheet> visible = sheets.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            SheetCells spelling = new SheetCells(book.isDate1904(), options.decimalMark() == DecimalMark.COMMA);
            for (Sheet sheet : chosen == null ? visible : List.of(find(chosen, sheets, visible))) {
                SheetText text = new SheetText(sheet.openStream().iterator(), spelling, notes);
                if (!text.isEmpty()) {
                    if (chosen == null && visible.size() > 1) {
                        notes.accept("The sheet " + Quoting.cell(sheet.getName()) + " was read. --sheet chooses among "
                                + names(visible) + ".");
                    }
                    return new Source(text, sheet.getName());
                }
            }
            throw new UnreadableFileException(
                    (chosen == null ? "Every visible sheet" : "The sheet " + Quoting.cell(chosen))
                            + " is empty. The workbook has " + names(sheets) + ".");
        } catch (UnreadableFileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static Sheet find(String chosen, List<Sheet> sheets, List<Sheet> visible) {
        for (Sheet sheet : sheets) {
            if (sheet.getName().strip().equalsIgnoreCase(chosen.strip())) {
                return sheet;
            }
        }
        for (int i = 0; i < visible.size(); i++) {
            if (chosen.equals(String.valueOf(i + 1))) {
                return visible.get(i);
            }
        }
        throw new UnreadableFileException("There is no sheet " + Quoting.cell(chosen) + ". Give --sheet with one of "
                + names(sheets) + ", or with its number.");
    }

    private static String names(List<Sheet> sheets) {
        return Quoting.list(sheets.stream().map(Sheet::getName).toList());
    }

    /** The library reports a bad workbook with exceptions of many types, whose messages speak of XML. */
    static UnreadableFileException damaged(Exception cause) {
        UnreadableFileException refusal = new UnreadableFileException(
                "This Excel workbook is damaged, or in a form that"
                        + " is not read, such as Strict Open XML. Open it in a spreadsheet program, and save it as .xlsx or CSV.");
        refusal.initCause(cause);
        return refusal;
    }
}
