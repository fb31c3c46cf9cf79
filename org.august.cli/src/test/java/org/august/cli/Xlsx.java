package org.august.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks from the XML of ECMA-376, without the library that reads them. */
public final class Xlsx {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private String format = "<cellXfs><xf numFmtId='0'/></cellXfs>";
    private boolean from1904;

    public static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text.replace("<", "&lt;") + "</t></is></c>";
    }

    public static String number(Object value) {
        return "<c><v>" + value + "</v></c>";
    }

    /** A number in the format of {@link #withFormat}. */
    public static String formatted(Object value) {
        return "<c s='1'><v>" + value + "</v></c>";
    }

    /** Sets a built-in format by its number, or a format of one's own by its code. */
    public Xlsx withFormat(String idOrCode) {
        boolean builtIn = idOrCode.matches("\\d+");
        format = (builtIn ? "" : "<numFmts><numFmt numFmtId='164' formatCode='" + idOrCode + "'/></numFmts>")
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='" + (builtIn ? idOrCode : "164") + "'/></cellXfs>";
        return this;
    }

    public Xlsx from1904() {
        from1904 = true;
        return this;
    }

    /** Adds a sheet, each of whose rows is its cells' XML. */
    public Xlsx withSheet(String name, List<String> rows) {
        int id = parts.size() + 1;
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (int i = 0; i < rows.size(); i++) {
            xml.append("<row r='" + (i + 1) + "'>" + rows.get(i) + "</row>");
        }
        parts.put("xl/sheet" + id + ".xml", xml + "</sheetData></worksheet>");
        sheets.append("<sheet name='" + name + "' sheetId='" + id + "' r:id='r" + id + "'/>");
        relations.append("<Relationship Id='r" + id + "' Target='sheet" + id + ".xml'/>");
        return this;
    }

    public Path writeIn(Path folder) throws IOException {
        Map<String, String> all = new LinkedHashMap<>(parts);
        all.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        all.put("xl/styles.xml", "<styleSheet>" + format + "</styleSheet>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<workbookPr date1904='" + (from1904 ? 1 : 0) + "'/><sheets>" + sheets
                        + "</sheets></workbook>");
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }
}
