package org.cutset.spi.mcmc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ImportanceWeightsTest {
    @Test
    void weightsFarBeyondADoubleHaveTheirMeanAndKongsSize() {
        ImportanceWeights all = new ImportanceWeights();
        ImportanceWeights others = new ImportanceWeights();
        assertEquals(0, all.effectiveCount());
        DoubleStream.of(0, 2, 1).forEach(weight -> all.add(5000 + Math.log(weight)));
        DoubleStream.of(3, 4).forEach(weight -> others.add(5000 + Math.log(weight)));
        all.addAll(others);
        assertEquals(5000 + Math.log(2), all.logMean(), 1e-9);
        assertEquals(100.0 / 30, all.effectiveCount(), 1e-9);
        // The weights have variance 2 about their mean of 2.
        assertEquals(Math.sqrt(2.0 / 5) / 2, all.standardError(), 1e-9);
    }

    /** Of the held weights, 8 and the infinite one pass the largest proposal, by three quarters and by all. */
    @Test
    void theMissedShareIsWhatHeldStatesHaveAboveEveryProposal() {
        ImportanceWeights chain = new ImportanceWeights();
        for (double held : new double[] {1, 2, 8, Double.POSITIVE_INFINITY}) {
            chain.add(5000 + Math.log(2));
            chain.addHeld(5000 + Math.log(held));
        }
        ImportanceWeights all = new ImportanceWeights();
        assertEquals(0, all.missedShare());
        all.add(0);
        all.addAll(chain);
        assertEquals(1.75 / 5, all.missedShare(), 1e-9);
    }
}
