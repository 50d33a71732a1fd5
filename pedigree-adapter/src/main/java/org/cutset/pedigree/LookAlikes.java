package org.cutset.pedigree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.cutset.spi.graph.IntList;

/**
 * Finds IDs that differ only in letter case, spaces or leading zeros. It sorts hashes, so a million IDs need no map.
 */
final class LookAlikes {
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+");

    private LookAlikes() {}

    /**
     * The positions of each set of such IDs. 007 and 7 may well both have a row, and count only if one has none.
     *
     * @param listed how many of the IDs, from the first, have a row
     */
    static List<int[]> find(List<String> ids, int listed) {
        long[] keys = new long[ids.size()];
        Arrays.setAll(keys, i -> (long) fold(ids.get(i)).hashCode() << 32 | i);
        Arrays.sort(keys);
        List<int[]> found = new ArrayList<>();
        for (int start = 0, end = 0; start < keys.length; start = end) {
            while (end < keys.length && keys[end] >> 32 == keys[start] >> 32) {
                end++;
            }
            if (end - start > 1) {
                Map<String, IntList> byFolded = new HashMap<>();
                Arrays.stream(keys, start, end)
                        .forEach(key -> byFolded.computeIfAbsent(fold(ids.get((int) key)), _id -> new IntList())
                                .add((int) key));
                byFolded.values().stream()
                        .filter(alike -> alike.size() > 1)
                        .filter(alike -> alike.get(alike.size() - 1) >= listed
                                || Arrays.stream(alike.toArray()).anyMatch(i -> !isNumber(ids.get(i))))
                        .forEach(alike -> found.add(alike.toArray()));
            }
        }
        found.sort(Comparator.comparingInt(alike -> alike[0]));
        return found;
    }

    private static boolean isNumber(String id) {
        return id.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    private static String fold(String id) {
        String plain = id.toLowerCase(Locale.ROOT).replace(" ", "").replace("\u00A0", "");
        return plain.startsWith("0") && isNumber(plain)
                ? LEADING_ZEROS.matcher(plain).replaceFirst("")
                : plain;
    }
}
