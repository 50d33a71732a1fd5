package org.cutset.pedigree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.network.Factor;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.pedigree.spi.genetics.Transmission;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.threads.Cancellation;

/**
 * Turns a spec's {@link Transmission} into a network's factors. Individuals whose parents are of the same kind share
 * one table.
 */
final class Inheritance {
    /**
     * Where an allele comes from.
     *
     * @param variable the variable that it depends on, or -1 for an unknown parent
     * @param gametes for each state of that variable, the chance of each allele
     */
    private record Origin(int variable, double[][] gametes) {}

    private final PedigreeSpec spec;
    private final Pedigree pedigree;
    private final Locus locus;
    private final boolean withGametes;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Factor> factors = new ArrayList<>();
    private final Transmission law;
    private final Map<String, Origin> founders = new HashMap<>();
    /** Arrays compare by identity in these keys; each kind of gamete has one array. */
    private final Map<List<Object>, Table> tables = new HashMap<>();

    Inheritance(PedigreeSpec spec, boolean withGametes) {
        this.spec = spec;
        this.withGametes = withGametes;
        pedigree = spec.pedigree();
        locus = spec.locus();
        law = new Transmission(locus.alleles());
    }

    Network network() {
        for (int i = 0; i < pedigree.size(); i++) {
            if (locus.isOnX() && pedigree.sex(i) == Sex.UNKNOWN) {
                throw new InvalidInputException(
                        "the locus is on X, but the sex of '" + pedigree.ids().get(i) + "' is not given");
            }
            variables.add(new Variable(pedigree.ids().get(i), states(pedigree.sex(i))));
        }
        spec.matings().forEach(mating -> variables.add(new Variable(mating.name(), states(mating.sex()))));
        for (int i = 0; i < pedigree.size(); i++) {
            Origin sire = pedigree.sireOf(i) < 0 ? founder(pedigree.sire(i)) : parent(pedigree.sireOf(i), Sex.MALE);
            Origin dam = pedigree.damOf(i) < 0 ? founder(pedigree.dam(i)) : parent(pedigree.damOf(i), Sex.FEMALE);
            inherit(i, pedigree.sex(i), sire, dam);
        }
        int offspring = pedigree.size();
        for (Mating mating : spec.matings()) {
            inherit(
                    offspring++,
                    mating.sex(),
                    parent(pedigree.indexOf(mating.sire()), Sex.MALE),
                    parent(pedigree.indexOf(mating.dam()), Sex.FEMALE));
        }
        return Network.of(variables, factors);
    }

    private List<String> states(Sex sex) {
        return locus.isOnX() && sex == Sex.UNKNOWN
                ? Stream.concat(locus.genotypes(Sex.FEMALE).stream(), locus.genotypes(Sex.MALE).stream())
                        .toList()
                : locus.genotypes(sex);
    }

    private Origin founder(Parent unknown) {
        return founders.computeIfAbsent(
                ((Parent.Unknown) unknown).group(), group -> new Origin(-1, new double[][] {locus.frequencies(group)}));
    }

    private Origin parent(int individual, Sex role) {
        if (locus.isOnX() && pedigree.sex(individual) != role) {
            throw new InvalidInputException(
                    "the locus is on X, but '" + pedigree.ids().get(individual)
                            + (role == Sex.MALE ? "' is a sire and not male" : "' is a dam and not female"));
        }
        return new Origin(individual, locus.isOnX() && role == Sex.MALE ? law.ofHaploid() : law.ofDiploid());
    }

    private void inherit(int child, Sex sex, Origin sire, Origin dam) {
        Cancellation.check();
        boolean son = locus.isOnX() && sex == Sex.MALE;
        Origin paternal = son ? founder(Parent.UNKNOWN) : throughGamete(sire, child, "paternal");
        Origin maternal = son ? dam : throughGamete(dam, child, "maternal");
        boolean selfed = paternal.variable() >= 0 && paternal.variable() == maternal.variable();
        double daughters = !locus.isOnX() || sex == Sex.FEMALE ? 1 : son ? 0 : 0.5;
        Table table = tables.computeIfAbsent(
                List.of(paternal.gametes(), maternal.gametes(), selfed, daughters),
                _key -> Table.of(law.table(paternal.gametes(), maternal.gametes(), selfed, daughters)));
        IntList scope = new IntList();
        if (paternal.variable() >= 0 && !selfed) {
            scope.add(paternal.variable());
        }
        if (maternal.variable() >= 0) {
            scope.add(maternal.variable());
        }
        scope.add(child);
        factors.add(Factor.conditional(table, scope.toArray()));
    }

    /** Puts a variable for the transmitted allele between a diploid parent and its child, if gametes are wanted. */
    private Origin throughGamete(Origin parent, int child, String side) {
        if (!withGametes || parent.gametes() != law.ofDiploid()) {
            return parent;
        }
        // No ID holds a tab, so this name is free.
        variables.add(new Variable(variables.get(child).name() + "\t" + side, locus.alleles()));
        Table table = tables.computeIfAbsent(
                List.of(),
                _key -> Table.of(Arrays.stream(law.ofDiploid())
                        .flatMapToDouble(Arrays::stream)
                        .toArray()));
        factors.add(Factor.conditional(table, parent.variable(), variables.size() - 1));
        return new Origin(variables.size() - 1, law.ofHaploid());
    }
}
