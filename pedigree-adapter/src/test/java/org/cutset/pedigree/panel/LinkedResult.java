package org.cutset.pedigree.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that a run gave, read before its files are removed. */
record LinkedResult(
        Map<String, float[]> dosages,
        PanelQuality quality,
        LinkedFigures figures,
        Map<String, List<String>> skipped,
        List<Crossover> crossovers,
        String vcf) {
    static LinkedResult of(Imputer imputer) throws IOException {
        try (Imputation result = imputer.linked().run()) {
            Map<String, float[]> dosages = new HashMap<>();
            result.forEachIndividual((id, row) -> dosages.put(id, row.clone()));
            List<Crossover> crossovers = new ArrayList<>();
            result.forEachCrossover(crossovers::add);
            ByteArrayOutputStream vcf = new ByteArrayOutputStream();
            result.writeVcf(vcf, false);
            return new LinkedResult(
                    dosages,
                    result.quality(),
                    result.linked().orElseThrow(),
                    result.skipped(),
                    crossovers,
                    vcf.toString(UTF_8));
        }
    }

    float dosage(String id, int marker) {
        return dosages.get(id)[marker];
    }

    /** The columns of each of the VCF's sites. */
    List<String[]> sites() {
        return vcf.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .toList();
    }
}
