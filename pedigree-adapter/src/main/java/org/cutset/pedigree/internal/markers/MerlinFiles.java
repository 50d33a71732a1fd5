package org.cutset.pedigree.internal.markers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.internal.table.Cells;
import org.cutset.internal.text.Source;
import org.cutset.internal.text.Spelling;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.internal.format.Sources;
import org.cutset.pedigree.internal.format.SpecFile;
import org.cutset.pedigree.internal.format.WordLine;
import org.cutset.pedigree.linkage.DiseaseLocus;
import org.cutset.pedigree.linkage.MarkerData;

/** Reads a .ped with the .dat, .map, .freq and .model files beside it. */
final class MerlinFiles {
    private final SpecFile ped;
    private final Consumer<String> warnings;

    private record Site(String chromosome, double position, WordLine line) {}

    MerlinFiles(SpecFile ped, Consumer<String> warnings) {
        this.ped = ped;
        this.warnings = warnings;
    }

    MarkerData read(boolean withDiseases) {
        MerlinPedigree table =
                require("dat", "names the columns", dat -> new MerlinPedigree(ped.source(), dat, warnings));
        Map<String, Site> sites = require("map", "places the markers", MerlinFiles::sites);
        Map<String, Map<String, Double>> frequencies =
                beside("freq", MerlinFiles::frequencies).orElse(Map.of());
        MarkerCollector collector = new MarkerCollector(table.pedigree, ped.source());
        collector.builder.families(table.families());
        List<String> unplaced = table.markers.keySet().stream()
                .filter(name -> !sites.containsKey(name))
                .toList();
        if (!unplaced.isEmpty()) {
            warnings.accept(ped.source().name() + ": markers that the .map does not place are left out: "
                    + Spelling.list(unplaced));
        }
        table.markers.forEach((name, column) -> Optional.ofNullable(sites.get(name))
                .ifPresent(site -> {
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
                                    .map(line -> disease(line, table))
                                    .toList())
                    .forEach(collector.builder::disease);
        }
        return collector.build();
    }

    private static Map<String, Site> sites(Source map) {
        Map<String, Site> sites = new HashMap<>();
        List<WordLine> lines = WordLine.all(map, "");
        for (WordLine line : lines.subList(
                !lines.isEmpty() && Double.isNaN(Cells.number(lines.get(0).word(2))) ? 1 : 0, lines.size())) {
            if (line.words().size() == 5) {
                map.guess("the sex-averaged positions used, and not those of each sex");
            } else if (line.words().size() != 3) {
                throw line.fault(
                        "a map has three columns, the chromosome, the marker and its position in cM; or five, with each sex's");
            }
            if (sites.put(line.word(1), new Site(line.word(0), line.number(2), line)) != null) {
                throw line.fault("the marker '" + line.word(1) + "' is placed twice");
            }
        }
        return sites;
    }

    private static Map<String, Map<String, Double>> frequencies(Source freq) {
        Map<String, Map<String, Double>> all = new HashMap<>();
        Map<WordLine, Map<String, Double>> byLine = new LinkedHashMap<>();
        Map<String, Double> current = null;
        for (WordLine line : WordLine.all(freq, "")) {
            String kind = Cells.lower(line.word(0));
            if (kind.equals("m")) {
                current = new LinkedHashMap<>();
                byLine.put(line, current);
                if (all.put(line.word(1), current) != null) {
                    throw line.fault("the marker '" + line.word(1) + "' has frequencies twice");
                }
            } else if (kind.equals("e")) {
                break;
            } else if (current == null || !(kind.equals("f") || kind.equals("a"))) {
                throw line.fault("expected 'M name', and after it 'F p p ...' or 'A allele p'");
            } else if (kind.equals("a")) {
                current.put(MerlinPedigree.allele(line, 1), line.number(2));
            } else {
                for (int column = 1; column < line.words().size(); column++) {
                    current.put(Integer.toString(current.size() + 1), line.number(column));
                }
            }
        }
        // Alleles are often numbered by their lengths, with a 0 for each length that does not occur.
        byLine.values().forEach(alleles -> alleles.values().removeIf(frequency -> frequency == 0));
        byLine.forEach((line, alleles) -> line.blame(() -> Locus.of(alleles)));
        return all;
    }

    private static DiseaseLocus disease(WordLine line, MerlinPedigree table) {
        if (line.words().contains("*")) {
            throw line.fault("liability classes are not modelled; give one set of penetrances");
        }
        Integer column = table.affections.get(line.word(0));
        if (column == null) {
            throw line.fault("the .dat has no affection status '" + line.word(0) + "'"
                    + Spelling.suggest(line.word(0), table.affections.keySet()));
        }
        double[] risks = {line.number(2), line.number(3), line.number(4)};
        double frequency = line.number(1);
        Locus locus = line.blame(() -> Locus.recessive(frequency)
                .withPenetrance("affected", Map.of("A/A", risks[0], "A/a", risks[1], "a/a", risks[2]))
                .withPenetrance("unaffected", Map.of("A/A", 1 - risks[0], "A/a", 1 - risks[1], "a/a", 1 - risks[2])));
        return new DiseaseLocus(
                line.words().size() > 5
                        ? String.join(" ", line.words().subList(5, line.words().size()))
                        : line.word(0) + " " + line.number(),
                locus,
                table.phenotypes(column));
    }

    private <T> T require(String suffix, String purpose, Function<Source, T> reader) {
        return beside(suffix, reader)
                .orElseThrow(() -> new InvalidInputException(
                        ped.source().name() + ": there is no " + stem(ped.file()) + "." + suffix + " beside it, which "
                                + purpose + "; linked markers come as Merlin's files, or as a JSON spec"));
    }

    private <T> Optional<T> beside(String suffix, Function<Source, T> reader) {
        return sibling(ped.file(), suffix).map(file -> {
            try (Source source = Sources.open(file, ped.options())) {
                return reader.apply(source);
            }
        });
    }

    static Optional<Path> sibling(Path file, String suffix) {
        return Stream.of(suffix, suffix + ".gz", suffix.toUpperCase(Locale.ROOT))
                .map(ending -> file.resolveSibling(stem(file) + "." + ending))
                .filter(Files::exists)
                .findFirst();
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.[^.]*?(\\.gz)?$", "");
    }
}
