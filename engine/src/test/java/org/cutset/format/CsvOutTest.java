package org.cutset.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.spi.table.CsvOut;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvOutTest {
    private static String written(String cell) throws IOException {
        StringWriter out = new StringWriter();
        new CsvOut(out).row(List.of("x", cell));
        return out.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", " =A1", "\t=A1", "-Rex"})
    void aFormulaIsWrittenAsText(String cell) throws IOException {
        assertEquals("x,'" + cell + "\n", written(cell));
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "-9", "+1.5", "-1.0E-5", "II-1", "+/-", "a=b", "Müller"})
    void idsAndNumbersAreLeftAlone(String cell) throws IOException {
        assertEquals("x," + cell + "\n", written(cell));
    }

    @Property(seed = "1")
    void aNumberReadsBackTheSame(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits & Long.MAX_VALUE);
        assertEquals(value, Double.parseDouble(CsvOut.number(value)));
    }
}
