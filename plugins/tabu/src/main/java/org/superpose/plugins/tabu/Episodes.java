package org.superpose.plugins.tabu;

import java.util.random.RandomGenerator;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** Walks until the gains stop, and starts again: from the best solution with some bits changed, or from a random one. */
final class Episodes {
    private final Run run;
    private final Steps steps;
    private final int stall;
    private final Solution best;
    private final Solution start;
    private boolean begun;

    Episodes(Run run) {
        this.run = run;
        steps = new Steps(run);
        stall = run.parameters().get(TabuSearch.STALL);
        best = run.newSolution();
        start = run.newSolution();
    }

    void search() {
        keepRecord();
        boolean given = run.copyStart(start);
        if (!given && !begun && !run.construct(start)) {
            run.randomize(start);
            run.evaluate(start);
        }
        if (!begun || (given && Steps.beats(start, best))) {
            steps.startAt(start);
            begun = true;
        }
        while (run.isActive()) {
            if (steps.sinceRecord() < stall && !steps.record().isFailed()) {
                steps.take();
            } else {
                restart();
            }
        }
    }

    private void restart() {
        keepRecord();
        RandomGenerator random = run.random();
        if (best.isFailed() || random.nextBoolean()) {
            run.randomize(start);
        } else {
            start.copyFrom(best);
            shake(start.bits(), random);
        }
        run.evaluate(start);
        steps.startAt(start);
    }

    /** Swaps the values of random pairs of bits, from one pair to half of all on a log scale, and flips one bit. */
    private static void shake(boolean[] bits, RandomGenerator random) {
        int pairs = (int) StrictMath.pow(bits.length / 2.0, random.nextDouble());
        for (int pair = 0; pair < pairs; pair++) {
            int first = random.nextInt(bits.length);
            int second = random.nextInt(bits.length);
            boolean value = bits[first];
            bits[first] = bits[second];
            bits[second] = value;
        }
        bits[random.nextInt(bits.length)] ^= true;
    }

    private void keepRecord() {
        if (!Steps.beats(best, steps.record())) {
            best.copyFrom(steps.record());
        }
    }
}
