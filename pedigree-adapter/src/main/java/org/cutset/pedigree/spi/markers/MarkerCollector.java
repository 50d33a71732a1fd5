package org.cutset.pedigree.spi.markers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.linkage.Marker;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.spi.text.Faults;
import org.cutset.spi.text.Source;
import org.cutset.spi.text.Spelling;

/** Collects the markers of a file, and counts the allele frequencies that it does not give. */
final class MarkerCollector {
    final MarkerData.Builder builder;
    private final Pedigree pedigree;
    private final Source source;
    private final List<String> counted = new ArrayList<>();

    MarkerCollector(Pedigree pedigree, Source source) {
        this.source = source;
        this.pedigree = pedigree;
        builder = MarkerData.builder(pedigree);
    }

    Marker marker(
            String name,
            String chromosome,
            double position,
            Optional<Map<String, Double>> frequencies,
            Map<String, List<String>> genotypes) {
        return new Marker(name, chromosome, position, frequencies.orElseGet(() -> {
            counted.add(name);
            Map<String, Double> shares = new TreeMap<>();
            List<String> genes = genes(genotypes, GeneticMap.isX(chromosome));
            genes.forEach(allele -> shares.merge(allele, 1.0 / genes.size(), Double::sum));
            shares.replaceAll((_allele, share) -> Math.min(1, share));
            return shares.isEmpty() ? Map.of("1", 1.0) : shares;
        }));
    }

    /** The alleles of all who are typed. A male's one gene on X counts once, however it is written. */
    private List<String> genes(Map<String, List<String>> genotypes, boolean onX) {
        return genotypes.entrySet().stream()
                .flatMap(typed -> onX && isMale(typed.getKey())
                        ? typed.getValue().stream().distinct()
                        : typed.getValue().stream())
                .toList();
    }

    boolean isMale(String id) {
        return pedigree.sex(pedigree.indexOf(id)) == Sex.MALE;
    }

    void add(Marker marker, Map<String, List<String>> genotypes) {
        Faults.in(source.name(), () -> builder.marker(marker, genotypes));
    }

    MarkerData build() {
        if (!counted.isEmpty()) {
            source.guess("allele frequencies counted from all typed individuals for " + Spelling.list(counted));
        }
        return Faults.in(source.name(), builder::build);
    }
}
