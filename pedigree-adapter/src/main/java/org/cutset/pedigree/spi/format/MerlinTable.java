package org.cutset.pedigree.spi.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.internal.columns.Columns;
import org.cutset.pedigree.internal.columns.Role;
import org.cutset.pedigree.internal.files.MerlinColumns;
import org.cutset.pedigree.internal.files.Sources;
import org.cutset.pedigree.internal.files.WordLine;
import org.cutset.spi.table.Rows;
import org.cutset.spi.text.Source;

/** Takes Merlin's .ped as a table of one locus, with the columns that the .dat beside it names. */
final class MerlinTable {
    private static final List<Role> FIXED = List.of(Role.FAMILY, Role.ID, Role.SIRE, Role.DAM, Role.SEX);

    private MerlinTable() {}

    /**
     * The table; empty if the file is no .ped that a .dat describes.
     *
     * @param hasLocus whether the file's only marker is to be taken as the locus
     */
    static Optional<Columns> read(Source ped, Map<String, String> choices, ReadOptions options, boolean hasLocus) {
        boolean mayBeMerlins = ped.file().suffix().equals("ped")
                && !ped.isWorkbook()
                && choices.values().stream().allMatch(choice -> choice.isEmpty() || Columns.isNumber(choice));
        Optional<Path> dat = mayBeMerlins ? MerlinColumns.sibling(ped, "dat") : Optional.empty();
        Optional<MerlinColumns> columns = dat.flatMap(file -> columns(file, options));
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        List<WordLine> lines = WordLine.all(ped, "/");
        if (2 * lines.stream().filter(columns.get()::describes).count() <= lines.size()) {
            ped.warn(dat.orElseThrow() + " describes other columns than this file has, and is not used", "");
            return Optional.empty();
        }
        return Optional.of(assign(ped, lines, columns.get(), choices, hasLocus));
    }

    /** Other programs have files that end in .dat too, such as LINKAGE's parameters and BLUPF90's records. */
    private static Optional<MerlinColumns> columns(Path dat, ReadOptions options) {
        try (Source source = Sources.open(dat, options)) {
            return Optional.of(new MerlinColumns(source));
        } catch (InvalidInputException | LimitExceededException e) {
            options.notes().accept(dat + ": this is not a .dat of Merlin's, and is not used");
            return Optional.empty();
        }
    }

    private static Columns assign(
            Source ped, List<WordLine> lines, MerlinColumns columns, Map<String, String> choices, boolean hasLocus) {
        lines.forEach(columns::check);
        SortedMap<Integer, List<String>> rows = new TreeMap<>();
        lines.forEach(line -> rows.put(line.number(), inLinkageCodes(line, columns)));
        Columns table = new Columns(Rows.ofWords(ped.name(), rows), ped, choices);
        table.useLinkageCodes();
        FIXED.forEach(role -> table.assign(role, FIXED.indexOf(role)));
        table.nameTraits(columns.traits());
        table.assign(Role.MZTWIN, columns.zygosity());
        if (!table.isChosen(Role.PHENOTYPE) && !columns.affections().isEmpty()) {
            Map.Entry<String, Integer> first =
                    columns.affections().entrySet().iterator().next();
            table.assign(Role.PHENOTYPE, first.getValue());
            String guess = "column " + (first.getValue() + 1) + ", which the .dat calls '" + first.getKey()
                    + "', taken as phenotype";
            if (columns.affections().size() > 1) {
                ped.warn(guess + ", and not the other affections", Remedy.of(Setting.COLUMNS.to("phenotype=NUMBER")));
            } else {
                ped.guess(guess, Remedy.of(Setting.COLUMNS.to("phenotype=NUMBER")));
            }
        }
        table.assignMarkers(
                columns.markers().size(),
                hasLocus,
                () -> table.assignAlleles(columns.markers().values().iterator().next()));
        return table;
    }

    private static List<String> inLinkageCodes(WordLine line, MerlinColumns columns) {
        List<String> words = new ArrayList<>(line.words());
        columns.affections()
                .values()
                .forEach(column -> words.set(
                        column,
                        MerlinColumns.phenotype(line, column)
                                .map(seen -> seen.equals("affected") ? "2" : "1")
                                .orElse("0")));
        words.set(FIXED.indexOf(Role.SEX), line.word(FIXED.indexOf(Role.SEX)).replaceFirst("(?i)^x$", "0"));
        columns.traits()
                .values()
                .forEach(column -> words.set(column, line.word(column).replaceFirst("(?i)^x$", "")));
        if (columns.zygosity() >= 0) {
            words.set(columns.zygosity(), columns.twinLabel(line));
        }
        return words;
    }
}
