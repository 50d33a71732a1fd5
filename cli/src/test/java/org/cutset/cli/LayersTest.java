package org.cutset.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cutset");

    @Test
    void theEngineKnowsNothingOfGenetics() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.cutset.pedigree..", "org.cutset.trait..", "org.cutset.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.cutset.pedigree..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandKnowsOfTraits() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.cutset.trait..", "org.cutset.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.cutset.trait..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandKnowsTheTerminal() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.cutset.cli..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "org.cutset.cli..")
                .check(CLASSES);
    }

    @Test
    void theCommandKnowsNothingOfHowThingsAreComputed() {
        noClasses()
                .that()
                .resideInAPackage("org.cutset.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.compile",
                        "..internal.propagation",
                        "..internal.problem",
                        "..internal.moves",
                        "..spi.mcmc",
                        "..internal.core",
                        "..internal.schedule")
                .check(CLASSES);
    }

    @Test
    void kernelsKnowNoNamesAndNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage("..spi.graph", "..internal.compile", "..internal.propagation")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.cutset.network", "..format", "java.nio.file")
                .check(CLASSES);
    }

    @Test
    void theEnginesPackagesFormNoCycle() {
        slices().matching("org.cutset.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(com.tngtech.archunit.base.DescribedPredicate.not(
                        JavaClass.Predicates.resideInAPackage("org.cutset.pedigree.."))));
    }

    @Test
    void thePublicApiExposesNothingInternal() {
        List<String> leaks = CLASSES.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                        && !type.getPackageName().matches(".*\\.(internal|spi|cli)\\b.*"))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(unit -> unit.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getPackageName().matches("org\\.cutset.*\\.internal\\b.*")))
                .map(unit -> unit.getFullName())
                .toList();
        assertEquals(List.of(), leaks);
    }
}
