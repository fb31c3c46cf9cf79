package org.august.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;

/** Names the formats that are not read, by their signatures, so that none is misread as a table. */
final class OtherFormats {
    private static final String EXPORT = "Save the table as CSV or .xlsx.";
    private static final String UNPACK = "Unpack it first. Of compressed files, only gzip is read.";
    private static final int ZIP_DIRECTORY_BYTES = 1 << 16;

    private record Format(String signature, String name, String remedy) {
        Format(String signature, String name) {
            this(signature, name, EXPORT);
        }

        UnreadableFileException refusal() {
            return new UnreadableFileException("This is " + name + ", which is not read. " + remedy);
        }
    }

    /** Each signature is a regular expression for the first bytes. */
    private static final List<Format> BINARY = List.of(
            new Format("\u00d0\u00cf\u0011\u00e0", "an old Excel workbook (.xls), or one with a password"),
            new Format("PAR[1E][^ -~]", "a Parquet file"),
            new Format("ARROW1\0|FEA1[^ -~]", "an Arrow or Feather file"),
            new Format("(?s)ORC.{0,40}[\0-\b]", "an ORC file"),
            new Format("Obj\1", "an Avro file"),
            new Format("<stata_dta>|[f-s][\1\2]\1", "a Stata file"),
            new Format("\\$FL[23]@", "an SPSS file"),
            new Format("\0{12}\u00c2\u00ea\u0081`|HEADER RECORD\\*{7}", "a SAS file"),
            new Format("RDX[23]\n|X\n\0\0\0", "an R data file"),
            new Format("MATLAB \\d\\.\\d MAT-file", "a MATLAB file"),
            new Format("\u0089HDF|CDF[\1\2\5]", "an HDF5 or NetCDF file"),
            new Format("\u0093NUMPY", "a NumPy file"),
            new Format("\u0080[\2-\5][\u0095c}\\]]", "a Python pickle"),
            new Format("SQLite format 3", "an SQLite database"),
            new Format("\0\1\0\0Standard (Jet|ACE)", "an Access database"),
            new Format("%PDF-", "a PDF document"),
            new Format("\u0089PNG|\u00ff\u00d8\u00ff", "an image"),
            new Format("BZh\\d1AY", "a bzip2 archive", UNPACK),
            new Format("\u00fd7zXZ", "an xz archive", UNPACK),
            new Format("\\(\u00b5/\u00fd", "a Zstandard archive", UNPACK),
            new Format("7z\u00bc\u00af|Rar!\u001a", "a 7-Zip or RAR archive", UNPACK),
            new Format("(?s).{257}ustar[\0 ]", "a tar archive", UNPACK));

    /** One JSON object above a line of another kind is a table's preamble. */
    private static final List<Format> TEXT = List.of(
            new Format("(?!\\{.*\\}\\h*\\R++[^{])(\\{\\s*[\"}]|\\[\\s*([{\\[\"]|-?[\\d.]+\\s*,))", "a JSON file"),
            new Format("(?i)<!doctype html|<html[\\s>]|<table[\\s>]", "a web page (HTML)"),
            new Format("<\\?xml", "an XML file"),
            new Format("\\{\\\\rtf", "a rich text document"),
            new Format("(?i)(%.*+\\s++)*+@relation\\s", "a Weka file (ARFF)"));

    /** Each signature is text in the archive's list of entries, or at its start. */
    private static final List<Format> ZIPPED = List.of(
            new Format("vnd.oasis.opendocument", "an OpenDocument file (.ods)"),
            new Format("xl/workbook.bin", "a binary Excel workbook (.xlsb)"),
            new Format("word/document.xml", "a Word document"),
            new Format("Index/Document.iwa", "a Numbers document"),
            new Format("workflow.knime", "a KNIME workflow"),
            new Format("spec.xml", "a KNIME table"));

    private OtherFormats() {}

    /** Refuses a file by its first bytes, given one to a character. */
    static void refuseBinary(String start) {
        // Most files are plain text, and are spared compiling the signatures.
        if (start.startsWith("%PDF-") || start.startsWith("HEADER RECORD") || !isPlain(start)) {
            refuse(BINARY, start);
        }
    }

    private static boolean isPlain(String start) {
        for (int i = 0; i < start.length(); i++) {
            if (start.charAt(i) < '\t' || start.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    static void refuseText(String head) {
        String text = head.stripLeading();
        if (!text.isEmpty() && "{[<%@".indexOf(text.charAt(0)) >= 0) {
            refuse(TEXT, text);
        }
    }

    private static void refuse(List<Format> formats, String start) {
        for (Format format : formats) {
            if (Pattern.compile(format.signature()).matcher(start).lookingAt()) {
                throw format.refusal();
            }
        }
    }

    /** Refuses a zip archive unless it holds a workbook. */
    static void refuseOtherZip(byte[] archive) {
        int length = Math.min(archive.length, ZIP_DIRECTORY_BYTES);
        String ends = new String(archive, 0, length, ISO_8859_1)
                + new String(archive, archive.length - length, length, ISO_8859_1);
        if (ends.contains("xl/workbook.xml") || ends.contains("xl/_rels/workbook.xml")) {
            return;
        }
        throw ZIPPED.stream()
                .filter(format -> ends.contains(format.signature()))
                .findFirst()
                .orElse(new Format("", "a zip archive or a damaged Excel workbook", "Unpack it, or save it as CSV."))
                .refusal();
    }
}
