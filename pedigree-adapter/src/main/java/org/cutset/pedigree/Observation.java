package org.cutset.pedigree;

import java.math.BigDecimal;
import org.cutset.InvalidInputException;

/** One test of one individual. Several of the same individual are independent. */
public sealed interface Observation {
    /** The individual. */
    String id();

    /** What was seen, as it was written. */
    String value();

    /** A typed genotype; see {@link Locus#genotypeLikelihoods}. */
    record Genotype(String id, String value) implements Observation {}

    /** A phenotype that has a penetrance. */
    record Phenotype(String id, String value) implements Observation {}

    /** A phenotype under the penetrances of a liability class, such as the age at which it was seen. */
    record PhenotypeInClass(String id, String value, String liabilityClass) implements Observation {}

    /** An amount of something that has a distribution in each genotype; see {@link Locus#withMeasurement}. */
    record Measurement(String id, String name, double amount) implements Observation {
        /** Checks that the amount is finite. */
        public Measurement {
            if (!Double.isFinite(amount)) {
                throw new InvalidInputException("the " + name + " of '" + id + "' must be finite, not " + amount);
            }
        }

        /** The name and the amount, such as {@code ck 2.1}. */
        @Override
        public String value() {
            return name + " " + BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString();
        }
    }
}
