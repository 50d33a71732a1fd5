package org.cutset.spi.table;

/** Writes small numbers to four decimals, far more quickly than a general formatter. */
public final class Decimals {
    /** The most characters that one call writes. */
    public static final int LONGEST = 7;

    private Decimals() {}

    /** Writes a separator and a number from 0 to 9, without the decimals of a whole one, and returns where they end. */
    public static int append(char separator, float value, char[] text, int at) {
        int units = (int) (value * 10_000 + 0.5f);
        int rest = units % 10_000;
        text[at] = separator;
        text[at + 1] = (char) ('0' + units / 10_000);
        text[at + 2] = '.';
        text[at + 3] = (char) ('0' + rest / 1000);
        text[at + 4] = (char) ('0' + rest / 100 % 10);
        text[at + 5] = (char) ('0' + rest / 10 % 10);
        text[at + 6] = (char) ('0' + rest % 10);
        return at + (rest == 0 ? 2 : LONGEST);
    }
}
