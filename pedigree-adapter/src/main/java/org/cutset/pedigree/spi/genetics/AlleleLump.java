package org.cutset.pedigree.spi.genetics;

import java.util.List;
import java.util.regex.Pattern;

/**
 * An allele that stands for several which nobody shows. Mutations and typing errors are spread over all the alleles,
 * so they must know how many it holds. Its name says that, and has a tab, which no cell of a table holds.
 */
public final class AlleleLump {
    private static final Pattern NAME = Pattern.compile("others\t([1-9][0-9]{0,3})");

    private AlleleLump() {}

    public static String name(int members) {
        return "others\t" + members;
    }

    /** How many alleles each of these stands for, which is 1 for any but a lump. */
    public static int[] members(List<String> alleles) {
        return alleles.stream()
                .map(NAME::matcher)
                .mapToInt(name -> name.matches() ? Integer.parseInt(name.group(1)) : 1)
                .toArray();
    }
}
