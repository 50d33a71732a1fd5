package org.cutset.pedigree.spi.genetics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cutset.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenotypesTest {
    @ParameterizedTest
    @CsvSource({
        "A/B,false,A/B",
        "B|A,false,A/B",
        "BA,false,A/B",
        "B : B,false,B/B",
        "A/?,false,A/A A/B",
        "?B,false,A/B B/B",
        "0/B,false,A/B B/B",
        "0,false,",
        "NA,false,",
        "B,true,B",
        "B/Y,true,B",
        "B/B,true,B"
    })
    void aCallAllowsItsGenotypes(String call, boolean haploid, String allowed) {
        Genotypes genotypes = new Genotypes(List.of("A", "B"), haploid);
        assertEquals(
                Objects.requireNonNullElse(allowed, ""),
                Arrays.stream(genotypes.parse(call))
                        .mapToObj(genotypes.names()::get)
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource({
        "A,false,one allele",
        "A/N,true,a male has one",
        "NA,false,or a missing value",
        "A/C,false,no genotype",
        "A0,false,no genotype",
        "A/Y,false,no genotype",
        "ANA,false,two ways"
    })
    void aDoubtfulCallIsRefused(String call, boolean haploid, String cause) {
        String message = assertThrows(
                        InvalidInputException.class,
                        () -> new Genotypes(
                                        cause.contains("two") ? List.of("A", "NA", "AN") : List.of("A", "N"), haploid)
                                .parse(call))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aCallOfUnknownAllelesIsSplit() {
        assertEquals(
                List.of(List.of("1", "2"), List.of("10", "12"), List.of("a b", "c")),
                List.of(Genotypes.split("12"), Genotypes.split("10 12"), Genotypes.splitAtSlashes("a b|c")));
    }
}
