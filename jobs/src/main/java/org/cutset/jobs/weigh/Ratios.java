package org.cutset.jobs.weigh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import org.cutset.spi.table.CsvOut;

/** Writes likelihood ratios from their logarithms, since many pass the range of a double. */
final class Ratios {
    private static final int LARGEST_POWER = 300;
    private static final int PLAIN_POWER = 6;
    private static final int DIGITS = 4;

    private Ratios() {}

    /** As a number of JSON or CSV; empty if it is a ratio to 0. */
    static Optional<String> number(double log10) {
        if (!(log10 < Double.POSITIVE_INFINITY)) {
            return Optional.empty();
        }
        return Optional.of(
                Double.isFinite(log10) && Math.abs(log10) > LARGEST_POWER
                        ? decimal(log10).toString()
                        : CsvOut.number(Math.pow(10, log10)));
    }

    /** For people. */
    static String text(double log10) {
        if (!Double.isFinite(log10)) {
            return Double.isNaN(log10) ? "undefined" : log10 < 0 ? "0" : "infinite";
        }
        BigDecimal ratio = decimal(log10).round(new MathContext(DIGITS));
        return log10 > -DIGITS && log10 < PLAIN_POWER
                ? ratio.stripTrailingZeros().toPlainString()
                : String.format(Locale.ROOT, "%." + (DIGITS - 1) + "e", ratio);
    }

    private static BigDecimal decimal(double log10) {
        int power = (int) Math.floor(log10);
        return BigDecimal.valueOf(Math.pow(10, log10 - power)).scaleByPowerOfTen(power);
    }
}
