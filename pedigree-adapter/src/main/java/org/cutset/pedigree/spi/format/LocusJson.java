package org.cutset.pedigree.spi.format;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cutset.pedigree.Locus;
import org.cutset.spi.table.Cells;
import org.cutset.spi.text.Json;

/** Reads the locus of a spec. Its optional keys may also stand beside it, at the top of the spec. */
final class LocusJson {
    private LocusJson() {}

    static Locus read(Json spec) {
        Json json = spec.get("locus").allowOnly("alleles", "penetrance", "errorRate", "chromosome", "groups");
        Locus locus =
                json.get("alleles").blame(() -> Locus.of(json.get("alleles").numbersByKey()));
        locus = amend(locus, setting(spec, "chromosome").stream().toList(), LocusJson::onChromosome);
        locus = amend(
                locus,
                setting(spec, "errorRate").stream().toList(),
                (before, rate) -> before.withErrorRate(rate.number()));
        locus = amend(
                locus, fields(spec, "groups"), (before, group) -> before.withGroup(group.key(), group.numbersByKey()));
        return amend(
                locus,
                fields(spec, "penetrance"),
                (before, phenotype) -> before.withPenetrance(phenotype.key(), phenotype.numbersByKey()));
    }

    private static Locus amend(Locus start, List<Json> values, BiFunction<Locus, Json, Locus> change) {
        Locus locus = start;
        for (Json value : values) {
            Locus before = locus;
            locus = value.blame(() -> change.apply(before, value));
        }
        return locus;
    }

    private static Locus onChromosome(Locus locus, Json chromosome) {
        String name = Cells.lower(chromosome.text()).replaceFirst("^chr", "");
        if (!name.matches("x|[0-9]+|autosom(e|al)")) {
            throw chromosome.fault("the chromosome '" + chromosome.text()
                    + "' is not modelled; write X, or the number of an autosome");
        }
        return name.equals("x") ? locus.onX() : locus;
    }

    private static List<Json> fields(Json spec, String key) {
        return setting(spec, key).map(Json::fields).orElse(List.of());
    }

    private static Optional<Json> setting(Json spec, String key) {
        Optional<Json> inner = spec.get("locus").find(key);
        if (inner.isPresent() && spec.find(key).isPresent()) {
            throw spec.get(key).fault("'" + key + "' is given both here and in 'locus'");
        }
        return inner.or(() -> spec.find(key));
    }
}
