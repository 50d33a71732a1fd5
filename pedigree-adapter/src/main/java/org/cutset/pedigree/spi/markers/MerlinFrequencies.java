package org.cutset.pedigree.spi.markers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.internal.files.WordLine;
import org.cutset.spi.text.Source;
import org.cutset.spi.text.Spelling;

/** Reads Merlin's .freq. */
final class MerlinFrequencies {
    /** A sum that is nearer to 1 than this is rounding, and is rescaled without a word. */
    private static final double ROUNDING = 0.01;

    private MerlinFrequencies() {}

    /** The allele frequencies of those of these markers that have any in the file. */
    static Map<String, Map<String, Double>> read(Source freq, Set<String> markers) {
        List<WordLine> lines = WordLine.all(freq, "").stream()
                .takeWhile(line -> line.initial(0) != 'E')
                .toList();
        Map<String, Map<String, Double>> all = new HashMap<>();
        List<String> rescaled = new ArrayList<>();
        for (int start = 0, end = 1; start < lines.size(); start = end++) {
            while (end < lines.size() && lines.get(end).initial(0) != 'M') {
                end++;
            }
            WordLine marker = lines.get(start);
            if (marker.initial(0) != 'M') {
                throw unexpected(marker);
            }
            if (markers.contains(marker.word(1))
                    && end > start + 1
                    && all.put(marker.word(1), rescale(alleles(lines.subList(start + 1, end)), marker, rescaled))
                            != null) {
                throw marker.fault("the marker '" + marker.word(1) + "' has frequencies twice");
            }
        }
        if (!rescaled.isEmpty()) {
            freq.warn("these markers' frequencies do not sum to 1, and are rescaled: " + Spelling.list(rescaled), "");
        }
        return all;
    }

    /** An F line goes on from the allele that came last. */
    private static Map<String, Double> alleles(List<WordLine> lines) {
        Map<String, Double> alleles = new LinkedHashMap<>();
        int next = 1;
        for (WordLine line : lines) {
            if (line.initial(0) == 'A') {
                String allele = MerlinPedigree.allele(line, 1);
                if (allele.isEmpty()) {
                    throw line.fault("'" + line.word(1) + "' stands for a missing allele, which has no frequency");
                }
                alleles.put(allele, line.number(2));
                next = Integer.parseInt(allele) + 1;
            } else if (line.initial(0) == 'F') {
                for (int column = 1; column < line.words().size(); column++) {
                    alleles.put(Integer.toString(next++), line.number(column));
                }
            } else {
                throw unexpected(line);
            }
        }
        // Alleles are often numbered by their lengths, with a 0 for each length that does not occur.
        alleles.values().removeIf(frequency -> frequency == 0);
        return alleles;
    }

    private static Map<String, Double> rescale(Map<String, Double> alleles, WordLine marker, List<String> rescaled) {
        double sum = alleles.values().stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > ROUNDING && alleles.values().stream().allMatch(frequency -> frequency > 0)) {
            alleles.replaceAll((_allele, frequency) -> frequency / sum);
            rescaled.add(marker.word(1) + " (" + (float) sum + ")");
        }
        marker.blame(() -> Locus.of(alleles));
        return alleles;
    }

    private static InvalidInputException unexpected(WordLine line) {
        return line.fault("expected 'M name', and after it 'F p p ...' or 'A allele p'");
    }
}
