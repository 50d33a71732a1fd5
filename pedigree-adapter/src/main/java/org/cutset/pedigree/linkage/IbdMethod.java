package org.cutset.pedigree.linkage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cutset.InvalidInputException;
import org.cutset.spi.text.Spelling;

/** A method for linked markers. docs/linkage.md says when to choose which. */
public enum IbdMethod {
    /** For each family, exact where that fits, and else {@link #RAMS} with some {@link #LOCUS} steps. */
    AUTO,
    /** Lander and Green (1987), with the founder symmetry of Kruglyak et al. (1996). */
    EXACT,
    /** Meiosis and random-walk moves together (Lee, van der Werf and Tier 2005), each drawn across all loci. */
    RAMS,
    /** One meiosis across all loci (Thompson and Heath 1999). It can be reducible. */
    MEIOSIS,
    /** The moves of Sobel and Lange (1996), at one locus. */
    RANDOM_WALK,
    /** One locus across all meioses (Heath 1997), in blocks where it cannot be peeled. It is slow for close markers. */
    LOCUS;

    /** The name on the command line and in results, such as {@code random-walk}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * The method with this {@link #label}.
     *
     * @throws InvalidInputException if there is none, naming the nearest
     */
    public static IbdMethod of(String label) {
        List<String> labels = Arrays.stream(values()).map(IbdMethod::label).toList();
        if (!labels.contains(label)) {
            throw new InvalidInputException(
                    "there is no method '" + label + "' for linked markers" + Spelling.suggest(label, labels));
        }
        return values()[labels.indexOf(label)];
    }
}
