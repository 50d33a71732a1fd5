package org.cutset.pedigree.spi.markers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.internal.files.MerlinColumns;
import org.cutset.pedigree.internal.files.Sources;
import org.cutset.pedigree.internal.files.WordLine;
import org.cutset.pedigree.internal.maps.MerlinMap;
import org.cutset.pedigree.linkage.DiseaseLocus;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.spi.text.Limits;
import org.cutset.spi.text.Source;
import org.cutset.spi.text.Spelling;

/** Reads a .ped with the .dat, .map, .freq and .model files beside it. */
final class MerlinFiles {
    private final SpecFile ped;
    private final Consumer<String> warnings;

    MerlinFiles(SpecFile ped, Consumer<String> warnings) {
        this.ped = ped;
        this.warnings = warnings;
    }

    MarkerData read(boolean withDiseases) {
        MerlinColumns columns = require("dat", "names the columns", MerlinColumns::new);
        Limits.checkMarkers(columns.markers().size(), ped.source().name());
        Set<String> named = columns.markers().keySet();
        Map<String, MerlinMap.Site> sites =
                require("map", "places the markers", map -> MerlinMap.readPlaced(map, named::contains));
        List<Integer> onX = named.stream()
                .filter(name -> sites.containsKey(name)
                        && GeneticMap.isX(sites.get(name).chromosome()))
                .map(columns.markers()::get)
                .toList();
        MerlinPedigree table =
                new MerlinPedigree(ped.source(), columns, onX, ped.options().unknownParents(), warnings);
        Map<String, Map<String, Double>> frequencies =
                beside("freq", freq -> MerlinFrequencies.read(freq, named)).orElse(Map.of());
        MarkerCollector collector = new MarkerCollector(table.pedigree, ped.source());
        collector.builder.families(table.families());
        List<String> unplaced =
                named.stream().filter(name -> !sites.containsKey(name)).toList();
        if (!unplaced.isEmpty()) {
            warnings.accept(ped.source().name() + ": markers that the .map does not place are left out: "
                    + Spelling.list(unplaced));
        }
        columns.markers()
                .forEach((name, column) -> Optional.ofNullable(sites.get(name)).ifPresent(site -> {
                    Map<String, List<String>> genotypes = table.genotypes(column);
                    collector.add(
                            site.line()
                                    .blame(() -> collector.marker(
                                            name,
                                            site.chromosome(),
                                            site.position(),
                                            Optional.ofNullable(frequencies.get(name)),
                                            genotypes)),
                            genotypes);
                }));
        if (withDiseases) {
            require(
                            "model",
                            "gives the disease model",
                            model -> WordLine.all(model, ",").stream()
                                    .map(line -> disease(line, columns, table, !onX.isEmpty()))
                                    .toList())
                    .forEach(collector.builder::disease);
        }
        return collector.build();
    }

    /** On X, a male has the penetrance of the homozygote of his allele. */
    private static DiseaseLocus disease(WordLine line, MerlinColumns columns, MerlinPedigree table, boolean onX) {
        if (line.words().contains("*")) {
            throw line.fault("liability classes are not modelled; give one set of penetrances");
        }
        Integer column = columns.affections().get(line.word(0));
        if (column == null) {
            throw line.fault("the .dat has no affection status '" + line.word(0) + "'"
                    + Spelling.suggest(line.word(0), columns.affections().keySet()));
        }
        Map<String, Double> risks =
                new TreeMap<>(Map.of("A/A", line.number(2), "A/a", line.number(3), "a/a", line.number(4)));
        if (onX) {
            risks.putAll(Map.of("A", line.number(2), "a", line.number(4)));
        }
        Map<String, Double> spared = new TreeMap<>(risks);
        spared.replaceAll((_genotype, risk) -> 1 - risk);
        double frequency = line.number(1);
        Locus locus = line.blame(() -> (onX ? Locus.recessive(frequency).onX() : Locus.recessive(frequency))
                .withPenetrance("affected", risks)
                .withPenetrance("unaffected", spared));
        return new DiseaseLocus(
                line.words().size() > 5
                        ? String.join(" ", line.words().subList(5, line.words().size()))
                        : line.word(0) + " " + line.number(),
                locus,
                table.phenotypes(column));
    }

    private <T> T require(String suffix, String purpose, Function<Source, T> reader) {
        return beside(suffix, reader)
                .orElseThrow(() -> new InvalidInputException(ped.source().name() + ": there is no "
                        + MerlinColumns.stem(ped.file()) + "." + suffix + " beside it, which " + purpose
                        + "; linked markers come as Merlin's files, or as a JSON spec"));
    }

    private <T> Optional<T> beside(String suffix, Function<Source, T> reader) {
        return MerlinColumns.sibling(ped.source(), suffix).map(file -> {
            try (Source source = Sources.open(file, ped.options())) {
                return reader.apply(source);
            }
        });
    }
}
