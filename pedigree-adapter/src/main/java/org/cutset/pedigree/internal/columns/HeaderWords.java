package org.cutset.pedigree.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.spi.table.Cells;

/** What a header says about its column's part. For the ID and the parents, that is only evidence beside the values. */
public final class HeaderWords {
    /** How plainly a header speaks of a part, with what that adds to the score of a reading. */
    enum Strength {
        NONE(0),
        /** Such as {@code Sire breed} or {@code Bull}, which may hold something else. */
        HINT(0.7),
        /** Such as {@code Father Reg No}, {@code Vader} or {@code Name}. */
        PHRASE(2.7),
        /** Such as {@code sire} or {@code animal}. */
        PLAIN(3);

        final double weight;

        Strength(double weight) {
            this.weight = weight;
        }
    }

    /** Headers whose meaning depends on the other columns. */
    private static final List<String> TWO_FACED = List.of("fid", "pid");

    private static final Set<String> KNOWN = Stream.concat(
                    Arrays.stream(Role.values()).filter(Role::showsHeader).flatMap(role -> role.headers().stream()),
                    TWO_FACED.stream())
            .collect(Collectors.toSet());

    /** Headers of IDs that may as well be those of a count, a call name or a laboratory's number. */
    private static final Set<String> LOOSE = words("sample sampleid progeny offspring child name label");

    private static final Set<String> SIRES =
            words("sire father dad paternal vater vader père pere padre pai ojciec otec isä отец 父");
    private static final Set<String> DAMS =
            words("dam mother mom mum maternal mutter moeder mère mere madre mãe matka emä мать 母");
    private static final List<String> PARENT_WORDS =
            Stream.concat(SIRES.stream(), DAMS.stream()).toList();
    private static final Set<String> MALES = words("male bull stier stallion ram boar buck stud pollen");
    private static final Set<String> FEMALES = words("female cow mare ewe sow doe bitch seed");
    private static final Set<String> ANIMALS =
            words("animal individual person subject dog horse cat calf lamb foal pup puppy plant line tier dier kuh "
                    + "koe hund hond pferd vache");
    /** Words that say that a column names someone, and the small words between them. */
    private static final Set<String> NAMING =
            words("id no nr num number nummer numéro numero reg registration registered name naam nom"
                    + " nombre tag ear code key studbook herdbook ident genetic biological donor s of the de du "
                    + "la del van des der");

    /** Words for others who may stand in a column as parents do. */
    private static final Set<String> NO_PARENTS =
            words("recipient foster surrogate social nurse rearing mate twin litter generation gen"
                    + " mgs mgd pgs pgd grand grandsire granddam grandfather grandmother muttersvater");

    private HeaderWords() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    /** Whether a header is one of the usual names of a pedigree's columns. */
    public static boolean isKnown(String header) {
        return KNOWN.contains(Cells.fold(header));
    }

    /** Whether a header says that its column holds sires, or dams. */
    public static boolean namesParents(String header) {
        return mayNameParents(header)
                && !Cells.isNumber(header)
                && (names(header, Role.SIRE) || names(header, Role.DAM));
    }

    /** A quick look, since the first cells of a file are all asked, and hardly any is a header. */
    private static boolean mayNameParents(String header) {
        String folded = Cells.fold(header);
        for (String word : PARENT_WORDS) {
            if (folded.contains(word)) {
                return true;
            }
        }
        return Role.SIRE.headers().contains(folded) || Role.DAM.headers().contains(folded);
    }

    /** Whether a header speaks of a parent at all, as {@code Sire status} does. */
    public static boolean mentionsParents(String header) {
        return namesParents(header)
                || split(header).stream().anyMatch(word -> SIRES.contains(word) || DAMS.contains(word));
    }

    /**
     * Whether a header says that its column holds other relatives than parents, or no animals. Two parents make a
     * grandparent.
     */
    static boolean rulesOutParents(String header) {
        List<String> words = split(header);
        return words.stream().anyMatch(NO_PARENTS::contains)
                || words.stream()
                                .filter(word -> SIRES.contains(word) || DAMS.contains(word))
                                .count()
                        > 1;
    }

    /**
     * Whether a header is nothing but a word for one sex as a parent, such as {@code Bull} or {@code Seed parent}, or
     * is {@code Parent 1}.
     */
    static boolean suggests(String header, Role role) {
        List<String> rest = split(header).stream()
                .filter(word -> !NAMING.contains(word) && !word.equals("parent"))
                .toList();
        return (rest.size() == 1 && (role == Role.SIRE ? MALES : FEMALES).contains(rest.get(0)))
                || Cells.fold(header).equals(role == Role.SIRE ? "parent1" : "parent2");
    }

    public static boolean isObservation(String header) {
        return Role.GENOTYPE.headers().contains(Cells.fold(header))
                || Role.PHENOTYPE.headers().contains(Cells.fold(header));
    }

    public static boolean isLoose(String header) {
        return LOOSE.contains(Cells.fold(header));
    }

    /** Whether a header says that its column holds the IDs, the sires or the dams. */
    public static boolean names(String header, Role role) {
        return strength(header, role).compareTo(Strength.PHRASE) >= 0;
    }

    /** Whether a header is a word for the animals that a table beside the pedigree is about, such as {@code Cow No}. */
    public static boolean namesAnimals(String header) {
        List<String> rest =
                split(header).stream().filter(word -> !NAMING.contains(word)).toList();
        return rest.size() == 1 && Stream.of(ANIMALS, MALES, FEMALES).anyMatch(words -> words.contains(rest.get(0)));
    }

    /** Whether a word is one for a parent, as stands in {@code Unknown Sire}. */
    public static boolean isParentWord(String word) {
        return word.equals("parent") || Stream.of(SIRES, DAMS, MALES, FEMALES).anyMatch(set -> set.contains(word));
    }

    static Strength strength(String header, Role role) {
        if (role.headers().contains(Cells.fold(header))) {
            return isLoose(header) ? Strength.PHRASE : Strength.PLAIN;
        }
        List<String> words = split(header);
        List<String> rest =
                words.stream().filter(word -> !NAMING.contains(word)).toList();
        if (role == Role.ID) {
            return !words.isEmpty() && !words.contains("donor") && ANIMALS.containsAll(rest)
                    ? Strength.PHRASE
                    : Strength.NONE;
        }
        Set<String> own = role == Role.SIRE ? SIRES : DAMS;
        if (rest.size() == 1 && own.contains(rest.get(0))) {
            return Strength.PHRASE;
        }

        List<String> parents = rest.stream()
                .filter(word -> isParentWord(word) && !word.equals("parent"))
                .toList();
        return parents.size() == 1
                        && (own.contains(parents.get(0))
                                || (role == Role.SIRE ? MALES : FEMALES).contains(parents.get(0)))
                ? Strength.HINT
                : Strength.NONE;
    }

    /**
     * The words of a header, also where two are written as one, as in {@code SIRENO}. Short ones would be found by
     * chance.
     */
    private static List<String> split(String header) {
        return Cells.words(header.substring(0, Math.min(header.length(), 100))).stream()
                .flatMap(word -> IntStream.range(
                                word.startsWith("dam") || word.startsWith("reg") ? 3 : 4, word.length() - 1)
                        .filter(cut -> NAMING.contains(word.substring(cut))
                                && Stream.of(SIRES, DAMS, ANIMALS, NAMING)
                                        .anyMatch(set -> set.contains(word.substring(0, cut))))
                        .mapToObj(cut -> Stream.of(word.substring(0, cut), word.substring(cut)))
                        .findFirst()
                        .orElse(Stream.of(word)))
                .toList();
    }
}
