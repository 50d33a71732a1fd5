package org.cutset.spi.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Suggests what a user meant. */
public final class Spelling {
    private static final int LISTED = 12;
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    /** The end of a message about an unknown word: the nearest known one, or else the choices if they are few. */
    public static String suggest(String word, Collection<String> known) {
        return nearest(word, known)
                .map(meant -> "; did you mean '" + meant + "'?")
                .orElse(
                        known.isEmpty() || known.size() > LISTED
                                ? ""
                                : "; the choices are " + String.join(", ", known));
    }

    /** The known word of which this is likely to be a misspelling. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = fold(word);
        String nearest = null;
        int least = Math.max(1, (typed.length() + 1) / 3) + 1;
        for (String candidate : known) {
            // An ID that two families share is known as FAMILY:ID.
            if (candidate.endsWith(word) && candidate.startsWith(":", candidate.length() - word.length() - 1)) {
                return Optional.of(candidate);
            }
            if (Math.abs(candidate.length() - typed.length()) < least) {
                int distance = distance(typed, fold(candidate));
                if (distance < least) {
                    least = distance;
                    nearest = candidate;
                }
            }
        }
        return least < typed.length() || known.size() > LISTED ? Optional.ofNullable(nearest) : Optional.empty();
    }

    /** The items joined by commas, cut short when they are many. */
    public static String list(List<?> items) {
        String shown = items.stream().limit(LISTED).map(Object::toString).collect(Collectors.joining(", "));
        return items.size() <= LISTED ? shown : shown + " and " + (items.size() - LISTED) + " more";
    }

    private static String fold(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** Edit distance, in which swapping two neighbouring letters is one edit. */
    private static int distance(String a, String b) {
        int[] older = new int[b.length() + 1];
        int[] last = IntStream.rangeClosed(0, b.length()).toArray();
        int[] row = new int[b.length() + 1];
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, 1 + Math.min(last[j], row[j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
            int[] spare = older;
            older = last;
            last = row;
            row = spare;
        }
        return last[b.length()];
    }

    /**
     * An R-hat to three decimals. That of chains that are too short, or constant and apart, is only a stand-in, and is
     * not shown.
     */
    public static String rhat(double rhat) {
        return rhat < 100 ? String.format(Locale.ROOT, "%.3f", rhat) : "huge or unknown";
    }

    /** Several problems as one message, a line each. */
    public static String problems(List<?> problems) {
        return problems.size() == 1
                ? problems.get(0).toString()
                : problems.size() + " problems:"
                        + problems.stream().map(problem -> "\n  " + problem).collect(Collectors.joining());
    }
}
