package org.cutset.pedigree.spi.columns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.spi.format.PedigreeFiles;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.spi.text.Guess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates and numbers as herdbooks write them. */
class ColumnTest {
    private final List<Guess> guesses = new ArrayList<>();

    @TempDir
    Path folder;

    /** A column of founders named 1, 2, ..., whose cells are joined by bars. */
    private Column column(String cells) throws IOException {
        String[] values = cells.split("\\|", -1);
        String rows = IntStream.range(0, values.length)
                .mapToObj(i -> "D" + (i + 1) + "\t0\t0\t" + values[i] + "\n")
                .collect(Collectors.joining());
        return column(Files.writeString(folder.resolve("herd.tsv"), "id\tsire\tdam\tborn\n" + rows));
    }

    private Column column(Path file) {
        try (SpecFile table = SpecFile.open(file, ReadOptions.defaults())) {
            return PedigreeFiles.table(table.source(), Optional.of(Locus.recessive(0.1)), table.options())
                    .columns()
                    .orElseThrow()
                    .column("born", List.of(), guesses::add);
        }
    }

    private static List<Integer> meeting(String condition, Column column) {
        return Condition.parse(condition).get(0).test(column).met().stream()
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uuuu-MM-dd",
                "uuuu/M/d",
                "uuuuMMdd",
                "dd.MM.uuuu",
                "d. M. uuuu",
                "d/M/uuuu",
                "M/d/uuuu",
                "dd-MM-uuuu",
                "dd-MMM-uuuu",
                "d MMMM uuuu",
                "MMM d, uuuu",
                "ddMMMuuuu",
                "uuuu-MM-dd' 00:00:00'",
                "M/d/uuuu' 9:30 AM'",
                "uuuu-MM-dd'T00:00:00Z'"
            })
    void datesInAnyUsualFormCompareAsJavasOwnDo(String pattern) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<LocalDate> dates =
                random.longs(200, 8000, 14000).mapToObj(LocalDate::ofEpochDay).toList();
        Column column = column(dates.stream()
                .map(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)::format)
                .collect(Collectors.joining("|")));
        LocalDate limit = dates.get(0);
        assertEquals(
                IntStream.range(0, 200)
                        .filter(i -> !dates.get(i).isBefore(limit))
                        .boxed()
                        .toList(),
                meeting("born>=" + limit, column));
        assertEquals(
                IntStream.range(0, 200)
                        .filter(i -> dates.get(i).getYear() <= 2000)
                        .boxed()
                        .toList(),
                meeting("born<=2000", column));
        Groups groups = Groups.of(column);
        assertEquals(
                dates.stream().map(date -> Integer.toString(date.getYear())).toList(),
                Arrays.stream(groups.groupOf()).mapToObj(groups.names()::get).toList());
    }

    @Test
    void whereDayAndMonthCannotBeToldApartOnlyTheYearServes() throws IOException {
        Column column = column("03/04/2011|05/06/2012");
        assertEquals(List.of(1), meeting("born>2011", column));
        assertTrue(assertThrows(InvalidInputException.class, () -> meeting("born>2011-03", column))
                .getMessage()
                .contains("line 2"));
        assertThrows(InvalidInputException.class, column::ranks);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01.02.98|13.02.03",
                "2011-02-30|2011-02-03|2011-02-04",
                "ca. 2011|2011-02-03|2012-02-03",
                "2011|2012|old"
            })
    void whatCannotBeReadIsRefusedWithItsLine(String cells) throws IOException {
        Column column = column(cells);
        assertTrue(assertThrows(InvalidInputException.class, () -> meeting("born>2000", column))
                .getMessage()
                .contains("herd.tsv, line "));
    }

    @Test
    void aDateThatIsTooVagueIsUndecided() throws IOException {
        Condition.Matches matches =
                Condition.parse("born>=2012-06-01").get(0).test(column("2012|2013|2012-07-01|2011|NA|0000-00-00"));
        assertEquals("{1, 2}", matches.met().toString());
        assertEquals("{0, 4, 5}", matches.undecided().toString());
        assertEquals(List.of(1), meeting("born!=2012-07", column("2012|2013|2012-07-01")));
    }

    @Test
    void numbersCompareAndGroupAsNumbers() throws IOException {
        assertEquals(List.of(1, 2), meeting("born>9", column("9|10|9,5|")));
        assertEquals(List.of(1), meeting("born>1200", column("1,100.5|1,250.5|1,003.0")));
        assertThrows(InvalidInputException.class, () -> meeting("born>1,200", column("900|1300")));
        assertEquals(
                List.of("9", "10", "unknown"), Groups.of(column("10|NA|9.0|9|")).names());
        assertEquals(List.of(0), meeting("born>20000000", column("20120305|12345678|19999999|10000001")));
        assertThrows(InvalidInputException.class, () -> meeting("born>900", column("950|1,250|870|990")));
    }

    @Test
    void aZeroFarFromOtherNumbersIsDoubted() throws IOException {
        meeting("born<512", column("511|512|513|0"));
        assertTrue(guesses.get(0).isWarning() && guesses.get(0).text().startsWith("0 in 'born'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2011|0|NA|2013", "2011-01-01|0|0000-00-00|2013-01-01", "1.1.2011||00.00.0000|2013"})
    void aZeroForADateIsAMissingOne(String cells) throws IOException {
        assertEquals(List.of(1, 2), meeting("born=", column(cells)));
        assertEquals(List.of(0), meeting("born<2012", column(cells)));
        assertEquals(
                List.of("2011", "2013", "unknown"), Groups.of(column(cells)).names());
    }

    @Test
    void oneOddYearDoesNotMakeZeroAYear() throws IOException {
        assertEquals(List.of(1), meeting("born=", column("2011|0|2012|205|2013")));
    }

    @Test
    void whatAConditionTakesForEqualIsOneGroup() throws IOException {
        assertEquals(
                List.of("007", "Hill", "Lake"),
                Groups.of(column("Hill|Lake|hill|007|7")).names());
    }

    @Test
    void textIsOrderedWithoutRegardToCaseOrAccents() throws IOException {
        double[] ranks = column("Zell|Äbtei|berg").ranks();
        assertTrue(ranks[1] > ranks[2] && ranks[2] > ranks[0]);
    }

    @Test
    void ofRepeatedRowsTheFirstValueServesAndADifferenceIsSaid() throws IOException {
        Column column = column(Files.writeString(
                folder.resolve("herd.csv"), "id,sire,dam,born\nA,0,0,\nB,A,0,2011\nA,0,0,2009\nB,A,0,2012\n"));
        assertEquals(List.of("2009", "2011"), List.of(column.text(0), column.text(1)));
        assertTrue(guesses.get(0).text().contains("line 5"));
    }

    @Test
    void aColumnOfNamesIsTooManyGroups() throws IOException {
        Column column = column(
                IntStream.rangeClosed(0, Groups.MOST).mapToObj(i -> "N" + i).collect(Collectors.joining("|")));
        assertThrows(LimitExceededException.class, () -> Groups.of(column));
    }
}
