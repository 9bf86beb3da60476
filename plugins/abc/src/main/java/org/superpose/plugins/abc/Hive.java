package org.superpose.plugins.abc;

import java.util.random.RandomGenerator;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** The food sources of one run. */
final class Hive {
    /** As in the authors' code, the poorest source keeps this much of the richest one's chance of an onlooker. */
    private static final double LEAST_CHANCE = 0.1;

    private final Run run;
    private final RealSpace space;
    private final RandomGenerator random;
    private final int limit;
    private final Solution[] sources;
    private final int[] vainVisits;
    private final double[] nectar;
    private Solution candidate;

    Hive(Run run) {
        this.run = run;
        space = run.space().asReal();
        random = run.random();
        limit = run.parameters().get(BeeColony.LIMIT);
        sources = run.firstPopulation(run.parameters().get(BeeColony.SOURCES));
        vainVisits = new int[sources.length];
        nectar = new double[sources.length];
        candidate = run.newSolution();
    }

    /** Runs one cycle: the employed bees, the onlookers, and at most one scout. */
    void forage() {
        for (int i = 0; i < sources.length; i++) {
            visit(i);
        }
        sendOnlookers();
        sendScout();
        run.endIteration(sources);
    }

    private void visit(int source) {
        int other = random.nextInt(sources.length - 1);
        double[] partner = sources[other < source ? other : other + 1].reals();
        int j = random.nextInt(space.size());
        candidate.point().copyFrom(sources[source].point());
        double[] x = candidate.reals();
        x[j] = space.clamp(j, x[j] + (2 * random.nextDouble() - 1) * (x[j] - partner[j]));
        run.evaluate(candidate);
        if (run.compare(candidate, sources[source]) < 0) {
            Solution beaten = sources[source];
            sources[source] = candidate;
            candidate = beaten;
            vainVisits[source] = 0;
        } else {
            vainVisits[source]++;
        }
    }

    private void sendOnlookers() {
        run.fitness(sources, nectar);
        double richest = Double.MIN_NORMAL;
        for (int i = 0; i < nectar.length; i++) {
            nectar[i] = nectar[i] >= 0 ? 1 / (1 + nectar[i]) : Math.min(1 - nectar[i], Double.MAX_VALUE);
            richest = Math.max(richest, nectar[i]);
        }
        int sent = 0;
        for (int i = 0; sent < sources.length; i = (i + 1) % sources.length) {
            if (random.nextDouble() < LEAST_CHANCE + (1 - LEAST_CHANCE) * nectar[i] / richest) {
                visit(i);
                sent++;
            }
        }
    }

    private void sendScout() {
        int stalest = 0;
        for (int i = 1; i < sources.length; i++) {
            if (vainVisits[i] > vainVisits[stalest]) {
                stalest = i;
            }
        }
        if (vainVisits[stalest] >= limit) {
            run.randomize(sources[stalest]);
            run.evaluate(sources[stalest]);
            vainVisits[stalest] = 0;
        }
    }
}
