package org.cutset.pedigree.spi.inheritance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.network.Factor;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.threads.Cancellation;

/**
 * A spec's network. Individuals whose parents are of the same kind share one table, which a {@link TableKey} describes.
 * The variables, the factors' scopes and the keys depend on none of the locus's numbers.
 *
 * <p>The first of some identical twins carries the data and the offspring of all. The others hang from it as barren
 * copies, so that no sampler has to change two variables at once.
 */
public final class Inheritance {
    /** From this many alleles on, gametes make smaller tables than trios. */
    private static final int MANY_ALLELES = 5;

    /** An origin, with the variable that it depends on, or -1 for an unknown parent. */
    private record Side(int variable, TableKey.Kind kind, String group) {
        TableKey.Origin origin() {
            return new TableKey.Origin(kind, group);
        }
    }

    private record SharedTable(TableKey key, Table table) {}

    private final Pedigree pedigree;
    private final Locus locus;
    private final boolean withGametes;
    private final LocusTables numbers;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Factor> factors = new ArrayList<>();
    private final List<TableKey> keys = new ArrayList<>();
    /** By the parts of their keys, since hashing records would have the JVM generate classes, for 25 ms. */
    private final Map<List<Object>, SharedTable> tables = new HashMap<>();

    /**
     * Makes the variables and the factors.
     *
     * @param compact whether a locus of many alleles gets a variable for each gamete
     */
    public Inheritance(PedigreeSpec spec, boolean compact) {
        pedigree = spec.pedigree();
        locus = spec.locus();
        withGametes = compact && locus.alleles().size() >= MANY_ALLELES;
        numbers = new LocusTables(locus);
        declare(spec.matings());
        for (int i = 0; i < pedigree.size(); i++) {
            inherit(i);
        }
        int offspring = pedigree.size();
        for (Mating mating : spec.matings()) {
            inherit(
                    offspring++,
                    mating.sex(),
                    parent(pedigree.indexOf(mating.sire()), Sex.MALE),
                    parent(pedigree.indexOf(mating.dam()), Sex.FEMALE));
        }
    }

    /** The network, under the spec's own locus. */
    public Network network() {
        return Network.of(variables, factors);
    }

    /** The key of each of the network's factors, in order. Factors with equal keys share a table. */
    public List<TableKey> keys() {
        return Collections.unmodifiableList(keys);
    }

    /** The variable that carries an individual's data: its own, or that of the first of its identical sibs. */
    public static int variableOf(Pedigree pedigree, String id) {
        return pedigree.identicalTo(pedigree.indexOf(id));
    }

    private void declare(List<Mating> matings) {
        for (int i = 0; i < pedigree.size(); i++) {
            if (locus.isOnX() && pedigree.sex(i) == Sex.UNKNOWN) {
                throw new InvalidInputException(
                        "the locus is on X, but the sex of '" + pedigree.ids().get(i) + "' is not given");
            }
            variables.add(new Variable(pedigree.ids().get(i), states(pedigree.sex(i))));
        }
        matings.forEach(mating -> variables.add(new Variable(mating.name(), states(mating.sex()))));
    }

    private List<String> states(Sex sex) {
        return locus.isOnX() && sex == Sex.UNKNOWN
                ? Stream.concat(locus.genotypes(Sex.FEMALE).stream(), locus.genotypes(Sex.MALE).stream())
                        .toList()
                : locus.genotypes(sex);
    }

    private static Side founder(Parent unknown) {
        return new Side(-1, TableKey.Kind.UNKNOWN, ((Parent.Unknown) unknown).group());
    }

    private Side parent(int individual, Sex role) {
        if (locus.isOnX() && pedigree.sex(individual) != role) {
            throw new InvalidInputException(
                    "the locus is on X, but '" + pedigree.ids().get(individual)
                            + (role == Sex.MALE ? "' is a sire and not male" : "' is a dam and not female"));
        }
        return new Side(
                pedigree.identicalTo(individual), role == Sex.MALE ? TableKey.Kind.SIRE : TableKey.Kind.DAM, "");
    }

    private void inherit(int i) {
        if (pedigree.identicalTo(i) != i) {
            int genotypes = variables.get(i).size();
            add(new TableKey.Twin(genotypes), List.of(genotypes), pedigree.identicalTo(i), i);
            return;
        }
        Side sire = pedigree.sireOf(i) < 0 ? founder(pedigree.sire(i)) : parent(pedigree.sireOf(i), Sex.MALE);
        Side dam = pedigree.damOf(i) < 0 ? founder(pedigree.dam(i)) : parent(pedigree.damOf(i), Sex.FEMALE);
        inherit(i, pedigree.sex(i), sire, dam);
    }

    private void inherit(int child, Sex sex, Side sire, Side dam) {
        Cancellation.check();
        boolean son = locus.isOnX() && sex == Sex.MALE;
        Side paternal = son ? founder(Parent.UNKNOWN) : locus.isOnX() ? sire : throughGamete(sire, child, Sex.MALE);
        Side maternal = son ? dam : throughGamete(dam, child, Sex.FEMALE);
        boolean selfed = paternal.variable() >= 0 && paternal.variable() == maternal.variable();
        double daughters = !locus.isOnX() || sex == Sex.FEMALE ? 1 : son ? 0 : 0.5;
        IntList scope = new IntList();
        if (paternal.variable() >= 0 && !selfed) {
            scope.add(paternal.variable());
        }
        if (maternal.variable() >= 0) {
            scope.add(maternal.variable());
        }
        scope.add(child);
        add(
                new TableKey.Child(paternal.origin(), maternal.origin(), selfed, daughters),
                List.of(paternal.kind(), paternal.group(), maternal.kind(), maternal.group(), selfed, daughters),
                scope.toArray());
    }

    /** Puts a variable for the transmitted allele between a diploid parent and its child, if gametes are wanted. */
    private Side throughGamete(Side parent, int child, Sex role) {
        if (!withGametes || parent.variable() < 0) {
            return parent;
        }
        // No ID holds a tab, so this name is free.
        String name = variables.get(child).name() + (role == Sex.MALE ? "\tpaternal" : "\tmaternal");
        variables.add(new Variable(name, locus.alleles()));
        add(new TableKey.Gamete(role), List.of(role), parent.variable(), variables.size() - 1);
        return new Side(variables.size() - 1, TableKey.Kind.GAMETE, "");
    }

    private void add(TableKey key, List<Object> parts, int... scope) {
        SharedTable shared =
                tables.computeIfAbsent(parts, _parts -> new SharedTable(key, Table.of(numbers.table(key))));
        keys.add(shared.key());
        factors.add(Factor.conditional(shared.table(), scope));
    }
}
