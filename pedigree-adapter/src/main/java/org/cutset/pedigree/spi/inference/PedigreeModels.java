package org.cutset.pedigree.spi.inference;

import java.util.List;
import org.cutset.ImpossibleDataException;
import org.cutset.pedigree.Inconsistencies;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Problem;
import org.cutset.solve.Method;
import org.cutset.spi.text.Spelling;

/** Chooses a spec's model, and explains why its data are impossible. */
public final class PedigreeModels {
    private PedigreeModels() {}

    /** The baselines must see a sire as his offspring's parent, so gametes cannot stand between them. */
    public static boolean allowsGametes(Method method) {
        return method != Method.SIRE_BLOCKS && method != Method.SCALAR_GIBBS && method != Method.SHEEHAN_THOMAS;
    }

    /**
     * A conflict that inference found, in the words of genetics.
     *
     * @param inconsistencies those that genotype elimination finds, which say more, where there are any
     */
    public static String describe(ImpossibleDataException conflict, PedigreeSpec spec, List<Problem> inconsistencies) {
        List<Problem> fatal = inconsistencies.stream().filter(Problem::fatal).toList();
        return Spelling.problems(fatal.isEmpty() ? List.of(Inconsistencies.among(spec, conflict.variables())) : fatal);
    }
}
