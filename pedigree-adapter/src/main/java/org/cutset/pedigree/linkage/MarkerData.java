package org.cutset.pedigree.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.spi.text.Spelling;

/**
 * A pedigree, markers that are in linkage equilibrium in its founders, and the genotypes that were typed. Immutable.
 */
public final class MarkerData {
    private final Pedigree pedigree;
    private final List<Marker> markers;
    private final List<String> families;
    private final List<DiseaseLocus> diseases;
    private final byte[][] alleles;

    private MarkerData(Builder builder) {
        pedigree = builder.pedigree;
        markers = List.copyOf(builder.markers);
        families = builder.families;
        diseases = List.copyOf(builder.diseases);
        alleles = builder.alleles.toArray(byte[][]::new);
    }

    /** Starts the data of a pedigree. */
    public static Builder builder(Pedigree pedigree) {
        return new Builder(pedigree);
    }

    /** The individuals. */
    public Pedigree pedigree() {
        return pedigree;
    }

    /** The markers, in the order given. */
    public List<Marker> markers() {
        return markers;
    }

    /** Each individual's family; empty if families are just the connected parts of the pedigree. */
    public List<String> families() {
        return families;
    }

    /** The models for which location scores can be asked. */
    public List<DiseaseLocus> diseases() {
        return diseases;
    }

    /**
     * The position among a marker's alleles of an individual's first (0) or second (1), or -1 if it is not typed. On X,
     * a male's one allele is both.
     */
    public int allele(int marker, int individual, int which) {
        return alleles[marker][2 * individual + which];
    }

    /** Collects markers and their genotypes. */
    public static final class Builder {
        private final Pedigree pedigree;
        private final List<Marker> markers = new ArrayList<>();
        private final Set<String> names = new HashSet<>();
        private final List<byte[]> alleles = new ArrayList<>();
        private final List<DiseaseLocus> diseases = new ArrayList<>();
        private List<String> families = List.of();
        private boolean hasSexes;

        private Builder(Pedigree pedigree) {
            this.pedigree = pedigree;
        }

        /**
         * Adds a marker.
         *
         * @param genotypes the two alleles of each typed individual, by ID; on X, a male has one, or the same twice
         */
        public Builder marker(Marker marker, Map<String, List<String>> genotypes) {
            if (!names.add(marker.name())) {
                throw new InvalidInputException("there are two markers named '" + marker.name() + "'");
            }
            boolean onX = GeneticMap.isX(marker.chromosome());
            if (onX && !hasSexes) {
                requireSexes(marker);
            }
            List<String> known = List.copyOf(marker.alleles().keySet());
            byte[] typed = new byte[2 * pedigree.size()];
            Arrays.fill(typed, (byte) -1);
            genotypes.forEach((id, pair) -> {
                boolean isSingle = onX && pair.size() == 1 && pedigree.sex(pedigree.indexOf(id)) == Sex.MALE;
                if ((pair.size() != 2 && !isSingle)
                        || pair.stream().anyMatch(allele -> marker.alleles().getOrDefault(allele, 0.0) == 0)) {
                    throw new InvalidInputException("'" + id + "' has the genotype " + String.join("/", pair) + " at '"
                            + marker.name() + "', where the alleles that have a frequency are "
                            + Spelling.list(known.stream()
                                    .filter(allele -> marker.alleles().getOrDefault(allele, 0.0) > 0)
                                    .toList()));
                }
                typed[2 * pedigree.indexOf(id)] = (byte) known.indexOf(pair.get(0));
                typed[2 * pedigree.indexOf(id) + 1] = (byte) known.indexOf(pair.get(pair.size() - 1));
            });
            markers.add(marker);
            alleles.add(typed);
            return this;
        }

        private void requireSexes(Marker marker) {
            Set<String> doubtful = new LinkedHashSet<>();
            for (int i = 0; i < pedigree.size(); i++) {
                int sire = pedigree.sireOf(i);
                int dam = pedigree.damOf(i);
                IntStream.of(
                                pedigree.sex(i) == Sex.UNKNOWN ? i : -1,
                                sire >= 0 && pedigree.sex(sire) != Sex.MALE ? sire : -1,
                                dam >= 0 && pedigree.sex(dam) != Sex.FEMALE ? dam : -1)
                        .filter(position -> position >= 0)
                        .forEach(position -> doubtful.add(pedigree.ids().get(position)));
            }
            if (!doubtful.isEmpty()) {
                throw new InvalidInputException("the marker '" + marker.name() + "' is on X, which needs everyone's "
                        + "sex, but it is unknown or does not fit for " + Spelling.list(List.copyOf(doubtful)));
            }
            hasSexes = true;
        }

        /** Names each individual's family, in the pedigree's order. Pairs are reported within families. */
        public Builder families(List<String> byPosition) {
            if (byPosition.size() != pedigree.size()) {
                throw new InvalidInputException(
                        "there are " + byPosition.size() + " family names for " + pedigree.size() + " individuals");
            }
            families = List.copyOf(byPosition);
            return this;
        }

        /** Adds a model for location scores. */
        public Builder disease(DiseaseLocus disease) {
            disease.observations().forEach(seen -> pedigree.indexOf(seen.id()));
            diseases.add(disease);
            return this;
        }

        /** The data, which must have a marker. */
        public MarkerData build() {
            if (markers.isEmpty()) {
                throw new InvalidInputException("there are no markers");
            }
            return new MarkerData(this);
        }
    }
}
