package org.cutset.pedigree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A small random family with twins, selfing, groups, mutation, classes and measurements, and its exact answers. These
 * come from summing over every individual's ordered pair of alleles, with none of the tables under test.
 */
final class RichFamily {
    private static final List<String> CLASSES = List.of("", "young", "old");

    private final Random random;
    private final int alleles;
    private final boolean onX;
    private final double[] mutation;
    private final double errorRate;
    private final double[][] frequencies = new double[2][];
    /** By class, and by the copies of the last allele. A male's one allele on X counts twice. */
    private final double[][] risks = new double[CLASSES.size()][];

    private final List<Member> members = new ArrayList<>();
    private final List<Observation> observations = new ArrayList<>();
    private final PedigreeSpec spec;
    private final List<Map<String, Double>> weights = new ArrayList<>();
    private double likelihood;

    /** A parent is -1 if unknown, and so is the twin of one who has no earlier twin. */
    private record Member(int sire, int dam, Sex sex, int twin, int group) {}

    /** The last of so many members is a future offspring. */
    RichFamily(long seed, int size, int alleles) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.alleles = alleles;
        onX = random.nextInt(3) == 0;
        mutation = new double[] {0.2 * random.nextDouble(), random.nextBoolean() ? 0 : 0.1 * random.nextDouble()};
        errorRate = 0.01 + 0.1 * random.nextDouble();
        Arrays.setAll(frequencies, _group -> shares());
        Arrays.setAll(risks, _class -> random.doubles(3, 0.05, 0.95).toArray());
        members.add(new Member(-1, -1, Sex.MALE, -1, 0));
        members.add(new Member(-1, -1, Sex.FEMALE, -1, 1));
        while (members.size() < size - 1) {
            members.add(random.nextInt(3) == 0 ? twin() : child(true));
        }
        IntStream.range(0, size - 1).forEach(this::observe);
        Member future = child(false);
        members.add(future);
        spec = new PedigreeSpec(
                pedigree(),
                locus(),
                observations,
                List.of(new Mating(id(future.sire()), id(future.dam()), future.sex())));
        members.forEach(_member -> weights.add(new HashMap<>()));
        sum(0, new int[size][], 1);
    }

    PedigreeSpec spec() {
        return spec;
    }

    double logLikelihood() {
        return Math.log(likelihood);
    }

    double probability(String name, String genotype) {
        int i = name.contains(" x ") ? members.size() - 1 : Integer.parseInt(name.substring(1));
        return weights.get(i).getOrDefault(genotype, 0.0) / likelihood;
    }

    private static String id(int member) {
        return "m" + member;
    }

    private double[] shares() {
        double[] drawn = random.doubles(alleles, 0.2, 1).toArray();
        double sum = Arrays.stream(drawn).sum();
        return Arrays.stream(drawn).map(share -> share / sum).toArray();
    }

    private Member twin() {
        int first = random.nextInt(members.size());
        Member other = members.get(first);
        return new Member(other.sire(), other.dam(), other.sex(), first, other.group());
    }

    private Member child(boolean mayLackParents) {
        int sire = mayLackParents && random.nextInt(5) == 0 ? -1 : parent(Sex.MALE);
        int dam = mayLackParents && random.nextInt(5) == 0 ? -1 : parent(Sex.FEMALE);
        return new Member(sire, dam, random.nextBoolean() ? Sex.MALE : Sex.FEMALE, -1, random.nextInt(2));
    }

    /** Off X, anyone may play either part, or both. */
    private int parent(Sex role) {
        int[] able = IntStream.range(0, members.size())
                .filter(i -> !onX || members.get(i).sex() == role)
                .toArray();
        return able[random.nextInt(able.length)];
    }

    private boolean isHaploid(int i) {
        return onX && members.get(i).sex() == Sex.MALE;
    }

    private static String name(int[] pair, boolean haploid) {
        return haploid ? "x" + pair[1] : "x" + Math.min(pair[0], pair[1]) + "/x" + Math.max(pair[0], pair[1]);
    }

    private void observe(int i) {
        if (random.nextInt(3) == 0) {
            observations.add(new Observation.Genotype(
                    id(i), name(random.ints(2, 0, alleles).toArray(), isHaploid(i))));
        }
        if (random.nextBoolean()) {
            String phenotype = random.nextBoolean() ? "ill" : "well";
            String liabilityClass = CLASSES.get(random.nextInt(CLASSES.size()));
            observations.add(
                    liabilityClass.isEmpty()
                            ? new Observation.Phenotype(id(i), phenotype)
                            : new Observation.PhenotypeInClass(id(i), phenotype, liabilityClass));
        }
        if (random.nextInt(3) == 0) {
            observations.add(new Observation.Measurement(id(i), "enzyme", 0.2 * random.nextDouble()));
        }
    }

    /** The rows are shuffled, so that a twin's offspring may come before the first twin. */
    private Pedigree pedigree() {
        PedigreeBuilder builder = Pedigree.builder();
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, members.size() - 1).boxed().toList());
        Collections.shuffle(rows, random);
        for (int i : rows) {
            Member member = members.get(i);
            Parent unknown = new Parent.Unknown(member.group() == 0 ? "" : "island");
            builder.add(
                    id(i),
                    member.sire() < 0 ? unknown : Parent.of(id(member.sire())),
                    member.dam() < 0 ? unknown : Parent.of(id(member.dam())),
                    member.sex());
            if (member.twin() >= 0) {
                builder.identicalTwins(List.of(id(i), id(member.twin())));
            }
        }
        return builder.build();
    }

    private Locus locus() {
        LocusBuilder builder = Locus.builder().errorRate(errorRate).mutationRate(mutation[0], mutation[1]);
        Map<String, Double> island = new HashMap<>();
        for (int a = 0; a < alleles; a++) {
            builder.allele("x" + a, frequencies[0][a]);
            island.put("x" + a, frequencies[1][a]);
        }
        for (int c = 0; c < CLASSES.size(); c++) {
            double[] own = risks[c];
            builder.penetrance(CLASSES.get(c), "ill", byGenotype(copies -> own[copies]));
            builder.penetrance(CLASSES.get(c), "well", byGenotype(copies -> 1 - own[copies]));
        }
        builder.group("island", island)
                .measurement("enzyme", byGenotype(copies -> new Locus.Normal(0.1 * copies, 0.1 + 0.05 * copies)));
        return (onX ? builder.onX() : builder).build();
    }

    private <T> Map<String, T> byGenotype(IntFunction<T> ofCopies) {
        Map<String, T> values = new HashMap<>();
        for (int both = 0; both < alleles * alleles; both++) {
            int[] pair = {both / alleles, both % alleles};
            values.put(name(pair, false), ofCopies.apply(copies(pair)));
            if (onX && pair[0] == pair[1]) {
                values.put(name(pair, true), ofCopies.apply(copies(pair)));
            }
        }
        return values;
    }

    private int copies(int[] pair) {
        return (int) Arrays.stream(pair).filter(allele -> allele == alleles - 1).count();
    }

    private void sum(int i, int[][] pairs, double weight) {
        if (i == pairs.length) {
            likelihood += weight;
            for (int k = 0; k < i; k++) {
                weights.get(k).merge(name(pairs[k], isHaploid(k)), weight, Double::sum);
            }
            return;
        }
        for (int both = 0; both < alleles * alleles; both++) {
            pairs[i] = new int[] {both / alleles, both % alleles};
            double chance = inherits(i, pairs);
            if (chance > 0) {
                sum(i + 1, pairs, weight * chance * shows(i, pairs[i]));
            }
        }
    }

    private double inherits(int i, int[][] pairs) {
        Member member = members.get(i);
        if (member.twin() >= 0) {
            return Arrays.equals(pairs[i], pairs[member.twin()]) ? 1 : 0;
        }
        double maternal = arrives(pairs[i][1], member.dam(), member.group(), mutation[1], pairs);
        if (isHaploid(i)) {
            return pairs[i][0] == pairs[i][1] ? maternal : 0;
        }
        return maternal * arrives(pairs[i][0], member.sire(), member.group(), mutation[0], pairs);
    }

    private double arrives(int allele, int parent, int group, double rate, int[][] pairs) {
        return parent < 0
                ? frequencies[group][allele]
                : Arrays.stream(pairs[parent])
                                .mapToDouble(own -> own == allele ? 1 - rate : rate / (alleles - 1))
                                .sum()
                        / 2;
    }

    private double shows(int i, int[] pair) {
        double product = 1;
        for (Observation seen : observations) {
            product *= seen.id().equals(id(i)) ? shows(seen, pair, isHaploid(i)) : 1;
        }
        return product;
    }

    private double shows(Observation seen, int[] pair, boolean haploid) {
        if (seen instanceof Observation.Genotype) {
            int genotypes = haploid ? alleles : alleles * (alleles + 1) / 2;
            return seen.value().equals(name(pair, haploid)) ? 1 - errorRate : errorRate / (genotypes - 1);
        }
        if (seen instanceof Observation.Measurement measured) {
            double variance = Math.pow(0.1 + 0.05 * copies(pair), 2);
            return Math.exp(-Math.pow(measured.amount() - 0.1 * copies(pair), 2) / (2 * variance))
                    / Math.sqrt(2 * Math.PI * variance);
        }
        int own = seen instanceof Observation.PhenotypeInClass phenotype
                ? CLASSES.indexOf(phenotype.liabilityClass())
                : 0;
        return seen.value().equals("ill") ? risks[own][copies(pair)] : 1 - risks[own][copies(pair)];
    }
}
