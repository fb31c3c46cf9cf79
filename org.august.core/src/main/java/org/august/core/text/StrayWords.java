package org.august.core.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Judges what a word among a column's values stands for, so that the advice on it is safe to follow. */
public final class StrayWords {
    /** As {@link #fold} spells them. The zeros are MySQL's date for no date. */
    private static final Set<String> UNKNOWN = words("pending,unknown,unk,refused,declined,dont know,dk,tbd,tba,tbc,"
            + "not available,unavailable,not applicable,not known,not recorded,not reported,not measured,not stated,"
            + "no data,no answer,no response,prefer not to say,blank,empty,undefined,nat,ka,unbekannt,inconnu,"
            + "0000 00 00,0000 00 00 000000");

    private static final Set<String> BEYOND_LIMIT = words("nd,not detected,non detect,nondetect,undetected,"
            + "undetectable,undetermined,lod,loq,nq,trace,traces,tr,tntc,negative,neg,low,high,too low,too high,"
            + "below limit,above limit,below detection,below detection limit,over,under,overflow,saturated,timeout");
    private static final Set<String> TOTALS =
            words("total,totals,grand total,sum,summe,gesamt,insgesamt,totale,totaal,\u5408\u8ba1,\u5408\u8a08");
    private static final Set<String> NUMBERS = words("zero,one,two,three,four,five,six,seven,eight,nine,ten,many,few");
    private static final Pattern PUNCTUATION = Pattern.compile("[.'\u2019/:()]");
    private static final Pattern LETTERS = Pattern.compile("[\\p{L} ]+");
    private static final int LONGEST_CODE = 2;

    private StrayWords() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(",", -1));
    }

    /** Whether a cell is a label such as "Total". */
    public static boolean isTotal(String cell) {
        return TOTALS.contains(fold(cell));
    }

    /** The fault of a cell that could not be read; the given one if the cell is not a mere word. */
    static Fault classify(String cell, Fault otherwise) {
        String word = fold(cell);
        if (UNKNOWN.contains(word)) {
            return Fault.WORD_FOR_UNKNOWN;
        }
        if (TOTALS.contains(word)) {
            return Fault.TOTAL;
        }
        if (otherwise == Fault.NOT_A_NUMBER && (BEYOND_LIMIT.contains(word) || word.matches("[<>].*"))) {
            return Fault.MAYBE_BEYOND_LIMIT;
        }
        if (otherwise == Fault.NOT_A_BOOLEAN
                || !LETTERS.matcher(word).matches()
                || NUMBERS.contains(word)
                || BooleanReader.isWord(word)) {
            return otherwise;
        }
        return word.length() <= LONGEST_CODE ? Fault.SHORT_CODE : Fault.OTHER_WORD;
    }

    private static String fold(String cell) {
        return PUNCTUATION.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("").replace('-', ' ');
    }
}
