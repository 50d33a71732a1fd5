package org.cutset.pedigree.internal.calls;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.cutset.InvalidInputException;

/** Reads genotype likelihoods from a VCF's PL, GL or AD: from the first of these that a sample has. */
final class SequenceFields {
    private static final List<String> KEYS = List.of("PL", "GL", "AD");
    private static final Pattern INFINITY = Pattern.compile("(?i)inf(inity)?$");

    /** Far less likely than anything that counts, and yet finite. */
    private static final double IMPOSSIBLE = -1e6;

    private static final double ROUNDING = 0.01;

    private final int[] places;
    private final int alleles;
    private final boolean allowsHaploids;
    private final double logRight;
    private final double logWrong;

    /**
     * The fields of a line.
     *
     * @param alleles how many the site has, with REF; a third is one that stands for any other, and is left out
     * @param errorRate the chance that a read shows the other allele; above 0
     */
    SequenceFields(String format, int alleles, boolean allowsHaploids, double errorRate) {
        this.alleles = alleles;
        List<String> keys = List.of(format.split(":", -1));
        places = KEYS.stream().mapToInt(keys::indexOf).toArray();
        this.allowsHaploids = allowsHaploids;
        logRight = Math.log10(1 - errorRate);
        logWrong = Math.log10(errorRate);
    }

    /** Whether a line's FORMAT names any of the three. */
    static boolean areIn(String format) {
        return Arrays.stream(format.split(":", -1)).anyMatch(KEYS::contains);
    }

    /** A sample's packed {@link Likelihoods}, unless it has none of the fields. */
    OptionalInt read(String sample) {
        String[] fields = sample.split(":", -1);
        for (int k = 0; k < places.length; k++) {
            String field = places[k] >= 0 && places[k] < fields.length ? fields[places[k]] : ".";
            double[] values = numbers(KEYS.get(k), field);
            OptionalInt packed =
                    KEYS.get(k).equals("AD") ? ofDepths(values, field) : ofLogs(KEYS.get(k), values, field);
            if (packed.isPresent()) {
                return packed;
            }
        }
        return OptionalInt.empty();
    }

    /** A missing value is not a number. */
    private static double[] numbers(String key, String field) {
        String[] texts = field.split(",", -1);
        double[] values = new double[texts.length];
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = texts[i].isEmpty() || texts[i].equals(".") || texts[i].equalsIgnoreCase("nan")
                        ? Double.NaN
                        : number(texts[i]);
            } catch (NumberFormatException e) {
                throw new InvalidInputException(key + " is '" + field + "', which is not a list of numbers", e);
            }
        }
        return values;
    }

    private static double number(String text) {
        boolean isWord = Character.isLetter(text.charAt(text.length() - 1));
        if (isWord && !INFINITY.matcher(text).find()) {
            throw new NumberFormatException(text);
        }
        return Double.parseDouble(isWord ? INFINITY.matcher(text).replaceFirst("Infinity") : text);
    }

    /** A site without an ALT has one likelihood, which says nothing. */
    private OptionalInt ofLogs(String key, double[] values, String field) {
        if (values.length == 1 || Arrays.stream(values).anyMatch(Double::isNaN)) {
            return OptionalInt.empty();
        }
        boolean isHaploid = allowsHaploids && values.length == Math.max(2, alleles);
        if (!isHaploid && values.length != (alleles == 3 ? 6 : 3)) {
            throw new InvalidInputException(
                    key + " is '" + field + "', and a site with two alleles needs three values");
        }
        double scale = key.equals("PL") ? -0.1 : 1;
        if (Arrays.stream(values).anyMatch(value -> scale * value > ROUNDING)) {
            throw new InvalidInputException(key + " is '" + field
                    + "', which stands for a likelihood above 1; it must be on a scale of logarithms");
        }
        double[] logs = Arrays.stream(values)
                .map(value -> Math.max(IMPOSSIBLE, scale * value))
                .toArray();
        return OptionalInt.of(
                isHaploid
                        ? Likelihoods.pack(logs[0], IMPOSSIBLE, logs[1])
                        : Likelihoods.pack(logs[0], logs[1], logs[2]));
    }

    /** A merged file has a dot for an allele that a sample's own file lacked, and so had no reads of. */
    private OptionalInt ofDepths(double[] values, String field) {
        // VarScan's AD counts the reads of ALT alone.
        if (Arrays.stream(values).allMatch(Double::isNaN) || (values.length == 1 && alleles > 1)) {
            return OptionalInt.empty();
        }
        double[] reads = Arrays.stream(Arrays.copyOf(values, 2))
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        if (values.length > Math.max(2, alleles)
                || Arrays.stream(reads).anyMatch(count -> count < 0 || count % 1 != 0)) {
            throw new InvalidInputException("AD is '" + field + "', and must count the reads of REF and of ALT");
        }
        return OptionalInt.of(Likelihoods.pack(
                reads[0] * logRight + reads[1] * logWrong,
                (reads[0] + reads[1]) * Math.log10(0.5),
                reads[0] * logWrong + reads[1] * logRight));
    }
}
