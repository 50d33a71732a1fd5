package org.cutset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.cutset.spi.text.Faults;
import org.junit.jupiter.api.Test;

class RemedyTest {
    @Test
    void aPlacedRefusalKeepsItsRemedyAsData() {
        Remedy remedy = Remedy.of("choose %s or %s", Setting.SHEET.to("100%s"), Setting.COLUMNS.any());
        LimitExceededException placed = assertThrows(
                LimitExceededException.class,
                () -> Faults.in("herd.xlsx", () -> {
                    throw new LimitExceededException("too much").withRemedy(remedy);
                }));
        assertEquals("herd.xlsx: too much", placed.reason());
        assertEquals(Optional.of(remedy), placed.remedy());
        assertEquals(
                "herd.xlsx: too much; choose ReadOptions.withSheet(100%s) or ReadOptions.withColumns()",
                placed.getMessage());
        assertEquals(
                "herd.xlsx: too much; choose SHEET or COLUMNS",
                placed.describe(choice -> choice.setting().name()));
    }
}
