package org.cutset.trait.spi.format;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.format.PedigreeFiles;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Json;
import org.cutset.spi.text.Spelling;
import org.cutset.trait.FiniteLocusModel;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Prior;
import org.cutset.trait.Records;
import org.cutset.trait.TraitLocus;

/**
 * Reads the JSON of either trait model.
 *
 * @param warnings hears of the pedigree's problems that are not fatal, and of records that are left out
 */
public record TraitSpec(SpecFile spec, Consumer<String> warnings) {
    public MixedModel mixedModel() {
        Json root = root("priors", "loci", "'loci' are known, so this spec is for 'cutset evaluate'")
                .allowOnly("pedigree", "records", "trait", "majorGene", "priors", "observations");
        Json trait = root.get("trait").allowOnly("response", "factors", "covariates", "random");
        MajorGene gene = root.find("majorGene").map(TraitSpec::gene).orElse(MajorGene.ADDITIVE);
        PedigreeSpec relatives =
                relatives(gene == MajorGene.NONE ? Optional.empty() : Optional.of(Locus.recessive(0.5)));
        Records records = records(relatives.pedigree(), trait);
        Map<String, Prior> usual = trait.blame(() -> MixedModel.defaultPriors(records, gene));
        Map<String, Prior> priors = new HashMap<>();
        for (Json prior : root.find("priors").map(Json::fields).orElse(List.of())) {
            Prior kind = usual.get(prior.key());
            if (kind != null) {
                priors.put(prior.key(), prior(prior, kind));
            } else if (Set.of("a", "d", "frequency").contains(prior.key())) {
                spec.source()
                        .guess("the prior of " + prior.key() + " not used, since this model has no such parameter");
            } else {
                throw prior.fault("the model has no parameter '" + prior.key() + "'"
                        + Spelling.suggest(prior.key(), usual.keySet()));
            }
        }
        return root.blame(() -> new MixedModel(relatives.pedigree(), records, gene, priors, relatives.observations()));
    }

    public FiniteLocusModel finiteLocusModel() {
        Json root = root("loci", "majorGene", "this spec has a 'majorGene' and no 'loci', so it is for 'cutset mim'")
                .allowOnly("pedigree", "records", "trait", "loci", "matings");
        Json trait = root.get("trait").allowOnly("response", "mean", "residualVariance");
        List<TraitLocus> loci = root.get("loci").items().stream()
                .map(locus -> locus.allowOnly("frequency", "a", "d")
                        .blame(() -> new TraitLocus(
                                locus.get("frequency").number(), locus.get("a").number(), number(locus, "d", 0))))
                .toList();
        PedigreeSpec relatives = relatives(Optional.empty());
        Records records = records(relatives.pedigree(), trait);
        FiniteLocusModel model = trait.blame(() -> new FiniteLocusModel(
                relatives.pedigree(),
                records,
                number(trait, "mean", 0),
                trait.get("residualVariance").number(),
                loci,
                relatives.matings()));
        OutlyingRecords.check(model, warning -> warnings.accept(spec.source().name() + ": " + warning));
        return model;
    }

    /** The spec, unless its keys show that it is the other model's. */
    private Json root(String own, String other, String otherwise) {
        if (!spec.source().isJson()) {
            throw new InvalidInputException(
                    spec.source().name() + ": this is not a JSON spec, with a pedigree, records and a trait");
        }
        if (spec.hasAny(other) && !spec.hasAny(own)) {
            throw spec.root().get(other).fault(otherwise);
        }
        return spec.root();
    }

    private PedigreeSpec relatives(Optional<Locus> locus) {
        return PedigreeFiles.inSpec(spec, locus).accept(warnings);
    }

    private Records records(Pedigree pedigree, Json trait) {
        RecordTable table = new RecordTable(
                trait.get("response").text(),
                names(trait, "factors"),
                names(trait, "covariates"),
                names(trait, "random"));
        List<String> headers = table.headers();
        headers.stream()
                .filter(header -> Collections.frequency(headers, header) > 1)
                .findFirst()
                .ifPresent(header -> {
                    throw trait.fault("the column '" + header + "' is named twice");
                });
        return spec.withData(
                spec.root().get("records"),
                pedigree,
                headers,
                table.notIds(),
                data -> table.read(data, pedigree, warnings));
    }

    private static List<String> names(Json trait, String key) {
        return trait.find(key).map(Json::texts).orElse(List.of());
    }

    private static MajorGene gene(Json name) {
        List<String> labels = Arrays.stream(MajorGene.values())
                .map(gene -> Cells.lower(gene.name()))
                .toList();
        if (!labels.contains(Cells.lower(name.text()))) {
            throw name.fault("'" + name.text() + "' is no kind of major gene" + Spelling.suggest(name.text(), labels));
        }
        return MajorGene.valueOf(name.text().toUpperCase(Locale.ROOT));
    }

    private static Prior prior(Json given, Prior kind) {
        given.allowOnly(kind.numbers().keySet().toArray(String[]::new));
        double[] numbers = kind.numbers().keySet().stream()
                .mapToDouble(key -> given.get(key).number())
                .toArray();
        return given.blame(() -> kind instanceof Prior.Normal
                ? new Prior.Normal(numbers[0])
                : kind instanceof Prior.Beta
                        ? new Prior.Beta(numbers[0], numbers[1])
                        : new Prior.InverseGamma(numbers[0], numbers[1]));
    }

    private static double number(Json object, String key, double otherwise) {
        return object.find(key).map(Json::number).orElse(otherwise);
    }
}
