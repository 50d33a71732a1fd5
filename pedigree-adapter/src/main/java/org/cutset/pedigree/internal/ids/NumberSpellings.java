package org.cutset.pedigree.internal.ids;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Recognizes an ID that a program has taken for a number and written in another way, such as 105.0, 1e+05 or 1,204. */
public final class NumberSpellings {
    private static final Pattern WHOLE_FLOAT = Pattern.compile("(-?[0-9]+)[.,]00?");
    private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}([.,' \u00A0\u202F])[0-9]{3}(\\1[0-9]{3})*");
    private static final Pattern EXPONENT = Pattern.compile("[1-9]([.,][0-9]{1,30})?[eE]\\+[0-9]{2}");
    /** A spreadsheet shows few digits, and so does C's %g. R shows every digit but the zeros. */
    private static final Pattern ROUNDED =
            Pattern.compile("[0-9]([.,][0-9]+E\\+[0-9]{2}|E\\+[1-9][0-9]|[.,][0-9]{4,}e\\+[0-9]{2})");

    private final List<String> listed;
    private final Predicate<String> isListed;
    /** The listed IDs that are whole numbers but not written plainly, by their plain digits. */
    private @Nullable Map<String, List<String>> respelled;

    private @Nullable NavigableSet<BigDecimal> numbers;

    /** The IDs that have a row, and a quick test for them. */
    public NumberSpellings(List<String> listed, Predicate<String> isListed) {
        this.listed = listed;
        this.isListed = isListed;
    }

    /** Whether a spreadsheet may have dropped the last digits of an ID. */
    public static boolean isRounded(String id) {
        return id.indexOf('+') > 0 && ROUNDED.matcher(id).matches();
    }

    /** The one listed ID that is the same whole number as this, which is not listed. */
    public Optional<String> find(String id) {
        return plain(id).filter(digits -> !isRounded(id) || isOnlyOneNear(id)).flatMap(digits -> {
            List<String> alike = new ArrayList<>(respelled().getOrDefault(digits, List.of()));
            if (isListed.test(digits)) {
                alike.add(digits);
            }
            return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
        });
    }

    /** The plain digits of an ID that a program wrote as a float and lost nothing of, such as 12.0 or 1e+05. */
    public static Optional<String> ofFloat(String id) {
        if (id.length() < 3 || !Character.isDigit(id.charAt(id.length() - 1)) || isDigits(id)) {
            return Optional.empty();
        }
        Matcher whole = WHOLE_FLOAT.matcher(id);
        return whole.matches() ? Optional.of(whole.group(1)) : isRounded(id) ? Optional.empty() : ofExponent(id);
    }

    private static Optional<String> plain(String id) {
        if (isDigits(id)) {
            return Optional.of(id);
        }
        if (id.isEmpty() || !(Character.isDigit(id.charAt(0)) || id.charAt(0) == '-')) {
            return Optional.empty();
        }
        return GROUPED.matcher(id).matches()
                ? Optional.of(id.replaceAll("[^0-9]", ""))
                : ofFloat(id).or(() -> ofExponent(id));
    }

    private static Optional<String> ofExponent(String id) {
        return EXPONENT.matcher(id).matches()
                ? Optional.of(decimal(id).stripTrailingZeros())
                        .filter(number -> number.scale() <= 0)
                        .map(BigDecimal::toPlainString)
                : Optional.empty();
    }

    private static BigDecimal decimal(String id) {
        return new BigDecimal(id.replace(',', '.'));
    }

    private static boolean isDigits(String id) {
        for (int i = 0; i < id.length(); i++) {
            if (id.charAt(i) < '0' || id.charAt(i) > '9') {
                return false;
            }
        }
        return !id.isEmpty();
    }

    /** 007 is 7 only where all numbers are padded to one width, since 7 cannot then be an ID of its own. */
    private Map<String, List<String>> respelled() {
        if (respelled == null) {
            respelled = new HashMap<>();
            boolean hasOneWidth = listed.stream()
                            .filter(NumberSpellings::isDigits)
                            .mapToInt(String::length)
                            .distinct()
                            .limit(2)
                            .count()
                    == 1;
            for (String id : listed) {
                boolean isPadded = hasOneWidth && id.startsWith("0") && isDigits(id);
                String digits =
                        isPadded ? id.replaceFirst("^0+", "") : plain(id).orElse(id);
                if (!digits.equals(id)) {
                    respelled
                            .computeIfAbsent(digits, _digits -> new ArrayList<>())
                            .add(id);
                }
            }
        }
        return respelled;
    }

    /** Whether just one listed number would be rounded to this. */
    private boolean isOnlyOneNear(String id) {
        if (numbers == null) {
            numbers = listed.stream()
                    .filter(one -> one.length() < 100 && isDigits(one))
                    .map(BigDecimal::new)
                    .collect(Collectors.toCollection(TreeSet::new));
        }
        BigDecimal shown = decimal(id);

        BigDecimal half = shown.ulp().divide(BigDecimal.valueOf(2));
        return numbers.subSet(shown.subtract(half), true, shown.add(half), true).stream()
                        .limit(2)
                        .count()
                == 1;
    }
}
