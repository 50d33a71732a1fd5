package org.cutset.pedigree.weigh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.spi.graph.DisjointSets;

/** The connected parts of a pedigree, whose likelihoods multiply. */
final class ConnectedFamilies {
    private final Pedigree pedigree;
    private final DisjointSets sets;

    ConnectedFamilies(Pedigree pedigree) {
        this.pedigree = pedigree;
        sets = new DisjointSets(pedigree.size());
        for (int i = 0; i < pedigree.size(); i++) {
            for (int relative : new int[] {pedigree.sireOf(i), pedigree.damOf(i), pedigree.identicalTo(i)}) {
                if (relative >= 0) {
                    sets.join(i, relative);
                }
            }
        }
    }

    /** A number that the members of a family share. */
    int of(String id) {
        return sets.find(pedigree.indexOf(id));
    }

    /** A spec for each family that has some of these observations. */
    List<PedigreeSpec> split(Locus locus, List<Observation> observations) {
        Map<Integer, PedigreeBuilder> builders = new HashMap<>();
        Function<String, PedigreeBuilder> builder =
                id -> builders.computeIfAbsent(of(id), _family -> Pedigree.builder());
        for (int i = 0; i < pedigree.size(); i++) {
            String id = pedigree.ids().get(i);
            builder.apply(id).add(id, pedigree.sire(i), pedigree.dam(i), pedigree.sex(i));
        }
        pedigree.identicalTwins().forEach(twins -> builder.apply(twins.get(0)).identicalTwins(twins));
        return observations.stream()
                .collect(Collectors.groupingBy(seen -> of(seen.id()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new PedigreeSpec(
                        builder.apply(own.get(0).id()).buildRepaired(false, _knownAlready -> {}),
                        locus,
                        own,
                        List.of()))
                .toList();
    }
}
