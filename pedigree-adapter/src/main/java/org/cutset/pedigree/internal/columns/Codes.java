package org.cutset.pedigree.internal.columns;

import java.util.List;
import java.util.regex.Pattern;
import org.cutset.spi.table.Cells;

/** The usual spellings of unknown parents, genotypes and chromosomes. */
public final class Codes {
    /** How AlphaPeel's name for a group of unknown parents starts. */
    public static final String FOUNDER_GROUP = "MF_";

    public static final Pattern BETWEEN_ALLELES = Pattern.compile("\\s*[/|]\\s*|[\\s:,;]+");

    private static final Pattern NO_AUTOSOME = Pattern.compile("(?i)(chr)?0?(x|y|xy|z|w|m|mt|par[12]?)");

    private Codes() {}

    public static boolean isUnknownParent(String cell) {
        return cell.equals("0") || Cells.isMissing(cell);
    }

    /**
     * The parts of a call whose alleles are not known beforehand: its two characters, or what stands between its
     * separators.
     */
    public static List<String> alleles(String call) {
        return List.of(call.length() == 2 ? call.split("", 2) : BETWEEN_ALLELES.split(call, -1));
    }

    /** Whether a chromosome's name is that of a sex chromosome, or of the mitochondrion's. */
    public static boolean isNoAutosome(String chromosome) {
        return NO_AUTOSOME.matcher(chromosome).matches();
    }
}
