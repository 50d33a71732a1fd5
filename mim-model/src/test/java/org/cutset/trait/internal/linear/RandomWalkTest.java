package org.cutset.trait.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RandomWalkTest {
    private static final int STEPS = 20_000;

    /** The target is normal, 50 times as wide as the first steps one way, and 10 times as narrow the other. */
    private static double logDensity(double[] at) {
        return -(Math.pow((at[0] + at[1]) / 50, 2) + Math.pow((at[0] - at[1]) / 0.1, 2)) / 2;
    }

    @Test
    void itLearnsTheShapeOfItsTargetAndToBeAcceptedThreeTimesInTen() {
        Variates variates = new Variates(new SplittableRandom(1));
        RandomWalk walk = new RandomWalk(1, 1);
        double[] at = new double[2];
        double accepted = 0;
        double along = 0;
        double across = 0;
        for (int i = -STEPS; i < STEPS; i++) {
            double[] step = walk.step(variates.random());
            double[] next = {at[0] + step[0], at[1] + step[1]};
            double logRatio = logDensity(next) - logDensity(at);
            boolean accepts = variates.accepts(logRatio);
            at = accepts ? next : at;
            if (i < 0) {
                walk.learn(logRatio);
            } else {
                accepted += accepts ? 1 : 0;
                along += Math.abs(step[0] + step[1]);
                across += Math.abs(step[0] - step[1]);
            }
        }
        assertEquals(0.3, accepted / STEPS, 0.04);
        assertEquals(Math.log(500), Math.log(along / across), 0.5);
    }

    @Test
    void aStepOfSizeZeroStaysSo() {
        RandomWalk walk = new RandomWalk(1, 0);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100; i++) {
            assertEquals(0, Math.abs(walk.step(random)[1]));
            walk.learn(-random.nextExponential());
        }
    }
}
