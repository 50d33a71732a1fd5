package org.cutset.pedigree.internal.descent;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModeJumpsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void jumpsKeepTheDistribution(int pedigree) {
        EnumeratedDescent exact = new EnumeratedDescent(EnumeratedDescent.PEDIGREES.get(pedigree), 30);
        List<Switches> moves = Switches.ofIndividuals(exact.family);
        List<List<byte[]>> ends = Stream.generate(() -> {
                    moves.forEach(switches -> exact.descent.draw(switches, exact.random));
                    return exact.descent.copyIndicators();
                })
                .limit(6)
                .toList();
        ModeJumps jumps = new ModeJumps(exact.family, ends);
        exact.assertKeptBy(() -> exact.descent.jump(jumps, exact.random));
    }
}
