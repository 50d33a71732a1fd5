package org.cutset.pedigree.spi.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cutset.ImpossibleDataException;
import org.cutset.network.Network;
import org.cutset.pedigree.Inconsistencies;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.pedigree.spi.inheritance.Inheritance;
import org.cutset.pedigree.spi.inheritance.LocusTables;
import org.cutset.pedigree.spi.inheritance.TableKey;
import org.cutset.spi.likelihood.ParametricModel;
import org.cutset.spi.likelihood.Term;

/** A pedigree's network and some of its observations, as terms whose tables follow the locus. */
public final class LocusModel {
    private final PedigreeSpec spec;
    private final List<Term> terms = new ArrayList<>();
    private final Map<Object, Integer> numberOf = new HashMap<>();
    private final List<BiFunction<Locus, LocusTables, double[]>> tables = new ArrayList<>();

    private LocusModel(PedigreeSpec spec) {
        this.spec = spec;
    }

    /**
     * The model of some observations. Its first variables are the individuals.
     *
     * @param spec gives the pedigree, and the shape of the locus
     * @param locus gives the locus at any values of the unknowns
     * @param place starts the words of a conflict, unless it is empty
     */
    public static ParametricModel of(
            PedigreeSpec spec, List<Observation> observations, Function<double[], Locus> locus, String place) {
        LocusModel model = new LocusModel(spec);
        Inheritance inheritance = new Inheritance(spec.withMatings(List.of()), true);
        Network network = inheritance.network();
        for (int f = 0; f < network.factors().size(); f++) {
            TableKey key = inheritance.keys().get(f);
            int table = model.number(key, (_locus, numbers) -> numbers.table(key));
            model.terms.add(new Term.Conditional(table, network.factors().get(f).scope()));
        }
        observations.forEach(model::add);
        return new ParametricModel(
                network.variables(),
                model.terms,
                values -> model.tables(locus.apply(values)),
                conflict -> new ImpossibleDataException(
                        (place.isEmpty() ? "" : place + ": ")
                                + PedigreeModels.describe(conflict, spec, Inconsistencies.find(spec)),
                        conflict.variables()));
    }

    private void add(Observation seen) {
        int[] scope = {Inheritance.variableOf(spec.pedigree(), seen.id())};
        Sex sex = spec.pedigree().sex(scope[0]);
        if (seen instanceof Observation.Measurement measured) {
            int table =
                    number(List.of(measured.name(), sex), (locus, _numbers) -> normals(locus, measured.name(), sex));
            terms.add(new Term.Measured(table, scope, measured.amount()));
        } else {
            int table = number(
                    List.of(seen.getClass(), seen.value(), LocusTables.classOf(seen), sex),
                    (_locus, numbers) -> Arrays.stream(numbers.logLikelihoods(seen, sex))
                            .map(Math::exp)
                            .toArray());
            terms.add(new Term.Seen(table, scope));
        }
    }

    private int number(Object key, BiFunction<Locus, LocusTables, double[]> table) {
        return numberOf.computeIfAbsent(key, _key -> {
            tables.add(table);
            return tables.size() - 1;
        });
    }

    private double[][] tables(Locus locus) {
        LocusTables numbers = new LocusTables(locus);
        return tables.stream().map(table -> table.apply(locus, numbers)).toArray(double[][]::new);
    }

    private static double[] normals(Locus locus, String name, Sex sex) {
        List<String> genotypes = locus.genotypes(sex);
        double[] table = new double[2 * genotypes.size()];
        locus.measurement(name, sex).forEach((genotype, normal) -> {
            table[genotypes.indexOf(genotype)] = normal.mean();
            table[genotypes.size() + genotypes.indexOf(genotype)] = normal.sd();
        });
        return table;
    }
}
