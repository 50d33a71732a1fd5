package org.cutset.internal.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * What a cell's number format says about its value.
 *
 * @param digits the least digits shown, by a format such as {@code 000}; else 0
 * @param addedDays what makes a date a count of days from 1900, as most workbooks have it
 */
record NumberFormat(int digits, boolean isDate, int addedDays) {
    static final NumberFormat GENERAL = new NumberFormat(0, false, 0);

    /** The first day of 1904, from which Excel for the Macintosh used to count. */
    private static final int START_OF_1904 = 1462;

    /** Excel keeps this many digits of a number, and pads a longer one with zeros. */
    private static final int KEPT_DIGITS = 15;

    /** The format of each cell style, in order. */
    static List<NumberFormat> ofStyles(XmlPart styles, boolean countsFrom1904) throws XMLStreamException {
        int start = countsFrom1904 ? START_OF_1904 : 0;
        Map<String, String> codes = new HashMap<>();
        List<NumberFormat> formats = new ArrayList<>();
        while (styles.nextIn("")) {
            if (styles.name().equals("numFmt")) {
                codes.putIfAbsent(styles.attribute("numFmtId"), styles.attribute("formatCode"));
            } else if (styles.name().equals("cellXfs")) {
                while (styles.nextIn("cellXfs")) {
                    if (styles.name().equals("xf")) {
                        String id = styles.attribute("numFmtId");
                        formats.add(
                                codes.containsKey(id) ? ofCode(codes.getOrDefault(id, ""), start) : builtIn(id, start));
                    }
                }
            }
        }
        return formats;
    }

    private static NumberFormat ofCode(String code, int start) {
        String symbols = code.replaceAll("(?i)\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General|Standard", "");
        return new NumberFormat(
                code.matches("0+") ? code.length() : 0,
                symbols.matches("(?is).*[dmyh].*"),
                symbols.matches("(?is).*[dy].*") ? start : 0);
    }

    /** Dates and times are 14 to 22 and 45 to 47, and East Asian ones are 27 to 36 and 50 to 58. */
    private static NumberFormat builtIn(String id, int start) {
        return new NumberFormat(
                0,
                id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]"),
                id.matches("1[4-7]|2[27-9]|3[016]|5[0-8]") ? start : 0);
    }

    /** A saved number as text. A date stays its count of days. */
    String show(String saved) {
        BigDecimal number = new BigDecimal(saved.strip()).stripTrailingZeros();
        if (Math.abs(number.precision() - number.scale()) > KEPT_DIGITS) {
            // As Excel shows it, so that an ID that has lost its last digits is seen to be damaged.
            return String.format(Locale.ROOT, "%.14E", number);
        }
        String plain = number.add(BigDecimal.valueOf(addedDays))
                .round(new MathContext(KEPT_DIGITS))
                .stripTrailingZeros()
                .toPlainString();
        return digits > plain.length() && plain.matches("[0-9]+") ? "0".repeat(digits - plain.length()) + plain : plain;
    }
}
