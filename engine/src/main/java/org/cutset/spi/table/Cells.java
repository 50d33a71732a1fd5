package org.cutset.spi.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutset.spi.text.Tokens;

/** How people and spreadsheets spell the contents of a cell. */
public final class Cells {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", ".", "-", "*", "?", "unk", "unknown");

    private static final Pattern WORD =
            Pattern.compile("\\p{Lu}?[\\p{Ll}\\p{M}]+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+|\\p{Nd}+");

    private Cells() {}

    /** The cell without stray spaces or the quotes that those hid, in Unicode's composed form. */
    static String clean(String raw) {
        String cell = trim(raw).replace('\0', '\uFFFD');
        // Excel is told to keep leading zeros by writing ="007".
        int quote = cell.startsWith("=\"") ? 1 : 0;
        if ((quote == 1 || raw.length() > cell.length())
                && cell.length() >= quote + 2
                && cell.charAt(quote) == '"'
                && cell.endsWith("\"")) {
            cell = trim(cell.substring(quote + 1, cell.length() - 1));
        }
        return composed(cell);
    }

    /** The text in Unicode's composed form, so that an accent matches however it was written. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    public static String lower(String cell) {
        return cell.toLowerCase(Locale.ROOT);
    }

    /** A header in lower case, with only its letters and digits. */
    public static String fold(String header) {
        StringBuilder folded = new StringBuilder();
        String text = lower(header);
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (Character.isLetterOrDigit(text.codePointAt(at))) {
                folded.appendCodePoint(text.codePointAt(at));
            }
        }
        return folded.toString();
    }

    /** Whether this is a usual spelling of "no value". A 0 is not: whether that is data depends on the column. */
    public static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (cell.length() <= "unknown".length()
                        && !Character.isDigit(cell.charAt(cell.length() - 1))
                        && MISSING.contains(lower(cell)));
    }

    /** The number in a cell, with a decimal point or comma; NaN if there is none. */
    public static double number(String cell) {
        return Tokens.parseNumber(cell.replace(',', '.').replace('\u2212', '-'));
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    /** The words of a header or a phrase in lower case: {@code sireRegNo.2} has four. */
    public static List<String> words(String text) {
        return WORD.matcher(text).results().map(word -> lower(word.group())).toList();
    }

    /** Whether two cells differ only in letter case, or are the same number. */
    public static boolean isSameValue(String a, String b) {
        return a.equalsIgnoreCase(b) || number(a) == number(b);
    }
}
