package org.cutset.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** The drawing of a pedigree, and the way from one individual to another. */
@Tag("slow")
@ExtendWith(Pages.class)
class PagePedigreesTest {
    private static final String KENNEL = "infer @kennel.csv --recessive 0.1";
    private static final String CHOSEN = "reader.one('.node.chosen title').textContent";

    @InEachBrowser
    void whoeverHasNoResultIsMarkedSo(Browser browser) throws IOException {
        Pages.open(browser, KENNEL + " --query Ruby")
                .shows("reader.words('Max')", "? | Max | no result | unaffected")
                .shows("reader.words('Ruby')", "Ruby | carrier 0.67 | unaffected")
                .says(".answer", "The chance that Ruby is a carrier is 0.67", "1 of the pedigree's 10")
                .run("reader.search('Max', 'Enter')")
                .says(".card", "Max, male", "No result on this page");
    }

    @InEachBrowser
    void theAffectedTheCarriersAndTheTestedHaveTheirMarks(Browser browser) throws IOException {
        Pages.open(browser, KENNEL + " --observe Scout=A/A")
                .shows("reader.style('Toby', '.symbol').fill", "rgb(28, 33, 39)")
                .shows(marked(".dot"), "Daisy | Max")
                .shows(marked(".tested"), "Scout")
                .shows("reader.words('Scout')", "Scout | clear | unaffected | test A/A")
                .shows("reader.texts('th')", "id | sex | clear A/A | carrier A/a | affected a/a | phenotype | test")
                .says(".answer", "Of 10 individuals, 1 is recorded as affected, and ", "carriers (2 for certain)");
    }

    @InEachBrowser
    void oneWhoMustBeAffectedIsNotDrawnAsClearAndAFewDrawsMakeNoOneCertain(Browser browser) throws IOException {
        Pages.open(browser, KENNEL + " --observe Pip=a/a")
                .shows("reader.style('Pip', '.shade').opacity", "1")
                .says(".answer", "1 is more likely than not to have a genotype that causes the disease");
        Pages.open(browser, "sample @kennel.csv --recessive 0.1 --draws 2").shows(marked(".dot"), "");
        Pages.open(browser, "infer @kennel.csv --dominant 0.1 --observe Max=affected --columns phenotype=")
                .shows("reader.one('main').textContent.includes('carrier')", "false");
    }

    @InEachBrowser
    void anXLinkedFamilyGivesOnePageInAnyOrder(Browser browser) throws IOException {
        List<String> rows = List.of("Al,0,0,M,unaffected", "Son,Al,Bea,M,affected", "Bea,0,0,F,", "Di,Al,Bea,F,");
        String shown = "[reader.texts('.answer, th, select'), reader.one('svg').outerHTML]";
        String first = Pages.open(browser, onX("sons", rows))
                .says(".answer", "female carrier")
                .read(shown);
        List<String> turned = List.of(rows.get(3), rows.get(2), rows.get(1), rows.get(0));
        Pages.open(browser, onX("daughters", turned)).shows(shown, first);
    }

    @InEachBrowser
    void twinsAreJoinedAndClassesAndMeasurementsAreShown(Browser browser) throws IOException {
        Pages.open(browser, "infer @sisters.json")
                .shows("reader.families().includes('Carl,Edna > Anna,Beth,Dora')", "true")
                .shows("reader.all('.family .twins').length", "1")
                .shows(
                        "reader.words('Beth')",
                        "Beth | at risk 0.63 | unaffected | class middle | enzyme 62 | identical to Anna")
                .shows("reader.texts('th').slice(-3)", "phenotype | class | measurement")
                .run("reader.search('Anna', 'Enter')")
                .says(".card", "identical twin Beth");
    }

    @InEachBrowser
    void aPlannedMatingIsDrawnAndIsNoIndividual(Browser browser) throws IOException {
        Pages.open(browser, "infer @blood-groups.json")
                .shows("reader.families().includes('III-1,III-2 > III-1 x III-2')", "true")
                .shows("reader.one('.node.planned title').textContent", "III-1 x III-2")
                .says(".answer", "Of 6 individuals", "1 planned mating")
                .shows("reader.all('[aria-label=Individuals] tbody tr').length", "6")
                .says("[aria-label='Planned matings'] td", "III-1 | III-2");
    }

    @InEachBrowser
    void theLinesOfAnInbredHerdJoinTheRightAnimalsAndKeepClear(Browser browser) throws IOException {
        for (int seed = 0; seed < 3; seed++) {
            Random random = new Random(seed);
            StringBuilder table = new StringBuilder("id,sire,dam,sex\n");
            Map<String, List<String>> families = new TreeMap<>();
            for (int i = 0; i < 26; i++) {
                String sire = i < 4 ? "0" : tag(2 * random.nextInt(i / 3));
                String dam = i < 4 || i % 9 == 0 ? "0" : tag(2 * random.nextInt(i / 2) + 1);
                table.append(String.join(",", tag(i), sire, dam, i % 2 == 0 ? "M\n" : "F\n"));
                String parents = Stream.of(sire, dam)
                        .filter(id -> !id.equals("0"))
                        .sorted()
                        .collect(Collectors.joining(","));
                families.computeIfAbsent(parents, _key -> new ArrayList<>()).add(tag(i));
            }
            families.remove("");
            String expected = families.entrySet().stream()
                    .map(family -> family.getKey() + " > " + String.join(",", family.getValue()))
                    .collect(Collectors.joining(" | "));
            Pages.open(browser, "infer " + Pages.file("herd" + seed + ".csv", table.toString()) + " --recessive 0.1")
                    .shows("reader.families()", expected)
                    .shows("reader.longestOverlap() < 10", "true")
                    .shows("reader.words('" + tag(25) + "')[0]", tag(25))
                    .hasNoCollisions();
        }
    }

    @InEachBrowser
    void aSelfedPlantIsMatedWithItself(Browser browser) throws IOException {
        Pages.open(
                        browser,
                        "infer " + Pages.file("peas.csv", "id,sire,dam\nP,0,0\nF1,P,P\nF2,F1,F1\n")
                                + " --recessive 0.1")
                .shows("reader.families()", "F1,F1 > F2 | P,P > F1")
                .shows("reader.all('.related').length", "2");
    }

    @InEachBrowser
    void theAddressKeepsTheChosenAndAnUnknownOneGetsAMessage(Browser browser) throws IOException {
        Pages.open(browser, bull(), "#id=Nobody", Pages.WIDE)
                .says(".notice", "“Nobody”, which is not on this page")
                .shows("reader.all('.node').length", "0")
                .run("reader.search('calf 7', 'Enter')")
                .shows("[location.hash, reader.all('.notice').length]", "#id=calf+7 | 0")
                .run("await new Promise((resolve) => (addEventListener('hashchange', resolve), "
                        + "(location.hash = 'id=Bull')))")
                .shows(CHOSEN, "Bull");
    }

    @InEachBrowser
    void aClickOnARelativeShowsItsProbabilities(Browser browser) throws IOException {
        Pages.open(browser, bull(), "#id=calf%201", Pages.WIDE)
                .run("reader.click('.node', 'cow 1')")
                .shows(CHOSEN, "cow 1")
                .says(".card", "cow 1, female", "carrier A/a: 0.1800");
    }

    @InEachBrowser
    void everyOffspringOfASireIsCountedAndCanBeReached(Browser browser) throws IOException {
        String calves =
                "reader.all('.node title').map((title) => title.textContent).filter((id) => id.startsWith('calf'))";
        Pages.open(browser, bull(), "#id=Bull", Pages.WIDE)
                .says(".card", "Drawn: 1 to 4 of 30 offspring")
                .says("svg text", "+26 offspring")
                .hasNoCollisions()
                .shows(
                        "new Set(Array.from({length: 8}, () => (reader.click('.next'), " + calves + ")).flat()).size",
                        "30")
                .shows("document.activeElement.textContent", "Next")
                .run("reader.click('.card details button', 'calf 30')")
                .shows(CHOSEN, "calf 30");
    }

    @InEachBrowser
    void theChosenIsMarkedAndComesIntoViewEvenOnAPhone(Browser browser) throws IOException {
        String litter =
                IntStream.rangeClosed(1, 35).mapToObj(k -> "K" + k + ",S,D\n").collect(Collectors.joining());
        Pages.open(
                        browser,
                        "infer " + Pages.file("litter.csv", "id,sire,dam\n" + litter) + " --recessive 0.1",
                        "",
                        Pages.NARROW)
                .run("(scrollTo(0, 9999), reader.click('td button', 'K35'))")
                .shows(CHOSEN, "K35")
                .shows("reader.isInView(reader.one('.node.chosen .ground').parentNode)", "true")
                .shows("reader.all('svg .highlight').length", "1")
                .says("tr.chosen", "K35");
    }

    @InEachBrowser
    void aSampledTableNamesItsErrorAndIsNotCutOff(Browser browser) throws IOException {
        Pages.open(browser, KENNEL + " --method scalar-gibbs --draws 8")
                .says("th", "largest standard error")
                .shows("reader.all('.scroll').some((part) => part.scrollWidth > part.clientWidth)", "false");
    }

    @InEachBrowser
    void oneIndividualIsSpokenOfAsOne(Browser browser) throws IOException {
        Pages.open(browser, "infer @blood-groups.json --query II-2")
                .says(".answer", "The chance that II-2 is O/O is 1.");
    }

    private static String marked(String mark) {
        return "reader.all('.node " + mark + "').map((mark) => mark.parentNode.firstChild.textContent).sort()";
    }

    private static String tag(int number) {
        return Long.toString(276_000_802_925_100L + number);
    }

    /** One bull, with a calf by each of 30 cows. */
    private static String bull() throws IOException {
        String calves = IntStream.rangeClosed(1, 30)
                .mapToObj(k -> "calf " + k + ",Bull,cow " + k + "\n")
                .collect(Collectors.joining());
        return "infer " + Pages.file("bull.csv", "id,sire,dam\n" + calves) + " --recessive 0.1";
    }

    private static String onX(String name, List<String> rows) throws IOException {
        Pages.file(name + ".csv", "id,sire,dam,sex,phenotype\n" + String.join("\n", rows));
        return "infer " + Pages.file(name + ".json", """
                {"pedigree": "%s.csv", "locus": {"chromosome": "X", "alleles": {"A": 0.9, "a": 0.1}, "penetrance": {
                  "affected": {"a/a": 1, "a": 1}, "unaffected": {"A/A": 1, "A/a": 1, "A": 1}}}}""".formatted(name));
    }
}
