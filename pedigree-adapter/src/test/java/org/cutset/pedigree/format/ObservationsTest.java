package org.cutset.pedigree.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.pedigree.Locus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns of observations under other headers, and in a laboratory's words. */
class ObservationsTest extends Tables {
    /** Three founders a, b and c, with these further columns. */
    private static String table(String columns) {
        List<String> starts = List.of("id,sire,dam,", "a,0,0,", "b,0,0,", "c,0,0,");
        String[] rows = columns.split(" > ?", -1);
        return IntStream.range(0, rows.length)
                .mapToObj(row -> starts.get(row) + rows[row])
                .collect(Collectors.joining("\n"));
    }

    private static String observed(Reading reading) {
        return reading.spec().observations().stream()
                .map(seen -> seen.id() + "=" + seen.value())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            status > Clear > carrier > affected                          ~ a=A/A b=A/a c=a/a
            genotype > normal > NA > at risk                             ~ a=A/A c=a/a
            status > unaffected > carrier > affected                     ~ a=unaffected b=A/a c=affected
            phenotype > normal > carrier > affected                      ~ a=unaffected b=A/a c=affected
            genotype > Clear by parentage > Not tested > carrier         ~ a=A/A c=A/a
            status,disease > clear,no > carrier, > ,yes                  ~ a=A/A a=unaffected b=A/a c=affected
            PRA-Test,Befund > frei, > Träger,unaffected > ,affected      ~ a=A/A b=A/a b=unaffected c=affected
            genotype,phenotype > G/G, > A/G, > A/A,affected              ~ a=A/A b=A/a c=a/a c=affected
            genotype,phenotype > +/+,affected > +/-, > -/-,              ~ a=a/a a=affected b=A/a c=A/A
            genotype > N/N > mut/N > mut/?                               ~ a=A/A b=A/a c=a/?
            status,disease > alive, > dead,affected > sold,unaffected    ~ b=affected c=unaffected
            status,disease > 1, > 0,affected > 1,unaffected              ~ b=affected c=unaffected
            Sire status,age > affected,1 > affected,2 > affected,1       ~ ''
            """)
    void theValuesShowWhatWasObserved(String columns, String expected) throws IOException {
        assertEquals(expected, observed(read(table(columns))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            status > unafected > affected > unaffected       ~ 'unafected'
            status > clear > carier > carrier                ~ 'carier'
            status > clear > affected > clear                ~ (genotype=status) or ReadOptions.withColumns(phenotype
            genotype,status > A/G,no > G/G,no > A/A,         ~ 'A/G' is no genotype
            genotype > N/N > ND > N/N                        ~ 'ND' is no genotype
            affected > ja > nein > nein                      ~ unknown phenotype 'ja'
            """)
    void whatIsUnclearIsRefused(String columns, String cause) {
        assertRefused(() -> read(table(columns)).spec(), cause);
    }

    @Test
    void underDominanceOneCopyIsEnoughToBeAtRisk() throws IOException {
        Locus dominant = Locus.dominant(0.1);
        assertEquals(
                "a=A/A b=a/?",
                observed(Pedigrees.readTable(write("t.csv", table("genotype > clear > affected")), dominant, options)));
        assertEquals(
                "a=A/A a=unaffected b=A/a b=affected",
                observed(Pedigrees.readTable(
                        write("t.csv", table("genotype,status > T/T,no > C/T,yes")), dominant, options)));
    }

    @Test
    void aColumnThatIsLeftOutIsNamed() throws IOException {
        read(table("status,eyes,hips > alive,affected,affected > dead,,unaffected"));
        assertSaid(warnings, "'status' left out", "alive, dead");
        assertSaid(warnings, "'eyes', 'hips'", "withColumns(phenotype=eyes)");
        read(table("Coat > a/a > A/a"));
        assertSaid(warnings, "'Coat' taken as genotype");
    }
}
