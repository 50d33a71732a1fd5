package org.cutset.cli.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutset.InvalidInputException;
import org.cutset.jobs.report.TextTable;
import org.cutset.spi.output.SafeFile;
import org.cutset.spi.table.CsvOut;
import org.cutset.trait.solve.Fit;

/** Writes a fit's draws as Stan does: a file for each chain, with comments, plain names, and numbers alone. */
record StanFiles(Path folder) {
    private static final Pattern OWN_NAME = Pattern.compile("chain-(\\d{1,3})\\.csv");

    private static final String OPENING = "# model = cutset_mim\n";

    void protect(Path input) {
        if (OWN_NAME.matcher(String.valueOf(input.getFileName())).matches()) {
            SafeFile.checkDistinct(folder.resolve(input.getFileName()), input);
        }
    }

    void makeFolder() {
        SafeFile.makeFolder(folder);
        SafeFile.checkWritable(file(0));
    }

    void write(Fit fit) {
        removeChainsFrom(fit.diagnostics().chains());
        List<String> names = fit.traces().names();
        List<String> columns = columnNames(names);
        List<double[][]> draws = names.stream().map(fit.traces()::of).toList();
        for (int c = 0; c < fit.diagnostics().chains(); c++) {
            int chain = c;
            SafeFile.writeText(file(chain), out -> {
                out.write(OPENING + "# method = sample\n#   num_samples = "
                        + draws.get(0)[chain].length * fit.traces().thinning() + "\n#   save_warmup = 0\n#   thin = "
                        + fit.traces().thinning() + "\n# id = " + (chain + 1) + "\n# seed = "
                        + fit.diagnostics().seed() + "\n");
                for (int p = 0; p < names.size(); p++) {
                    if (!columns.get(p).equals(names.get(p))) {
                        out.write("# " + columns.get(p) + " is "
                                + TextTable.printable(names.get(p)).replaceAll("[,;=\"]", " ") + "\n");
                    }
                }
                CsvOut csv = new CsvOut(out);
                csv.row(columns);
                for (int i = 0; i < draws.get(0)[chain].length; i++) {
                    int draw = i;
                    csv.row(draws.stream()
                            .map(parameter -> CsvOut.number(parameter[chain][draw]))
                            .toList());
                }
            });
        }
    }

    /** An earlier run with more chains would otherwise be pooled with this one. */
    private void removeChainsFrom(int first) {
        for (int chain = first; Files.isRegularFile(file(chain)); chain++) {
            try {
                if (isOwn(file(chain))) {
                    Files.delete(file(chain));
                }
            } catch (IOException e) {
                throw new InvalidInputException(
                        file(chain) + ": this is left from an earlier run, and cannot be removed", e);
            }
        }
    }

    private static boolean isOwn(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(OPENING.length()), StandardCharsets.UTF_8).equals(OPENING);
        }
    }

    private Path file(int chain) {
        return folder.resolve("chain-" + (chain + 1) + ".csv");
    }

    /** Readers take a dot as an index, so herd[north] and herd[south] become herd.1 and herd.2. */
    private static List<String> columnNames(List<String> names) {
        Map<String, List<String>> byStem = names.stream().collect(Collectors.groupingBy(StanFiles::stem));
        Map<String, Integer> counts = new HashMap<>();
        List<String> columns = new ArrayList<>();
        for (String name : names) {
            String stem = stem(name);
            boolean indexed =
                    name.endsWith("]") || byStem.getOrDefault(stem, List.of()).size() > 1;
            columns.add(indexed ? stem + "." + counts.merge(stem, 1, Integer::sum) : stem);
        }
        return columns;
    }

    private static String stem(String name) {
        String stem = name.replaceFirst("(?s)\\[.*", "").replaceAll("[^A-Za-z0-9]+", "_");
        return stem.matches("[A-Za-z].*") ? stem : "x" + stem;
    }
}
