package org.superpose.plugins.ia;

import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The leaders' step: each tries three samples, and picks one by roulette. */
final class Leadership {
    private static final int CHOICES = 3;

    private final Run run;
    private final Sampler sampler;
    private final Party[] parties;
    private final Roulette roulette;
    private final boolean elitist;
    private final Solution[] samples;
    private final Solution[] choices = new Solution[CHOICES];
    private final double[] fitness = new double[CHOICES];
    private final int[] ranking = new int[CHOICES];

    Leadership(Run run, Sampler sampler, Party[] parties) {
        this.run = run;
        this.sampler = sampler;
        this.parties = parties;
        roulette = run.parameters().get(Ia.ROULETTE);
        elitist = run.parameters().get(Ia.ELITISM);
        samples = run.newSolutions(CHOICES * parties.length);
    }

    /** Takes sorted parties. */
    void moveLeaders() {
        Solution globalLeader = globalLeader();
        for (int p = 0; p < parties.length; p++) {
            sampler.drawNear(parties[p].leader(), p, samples[CHOICES * p]);
            sampler.drawNear(parties[p].member(1), p, samples[CHOICES * p + 1]);
            sampler.drawNear(globalLeader, p, samples[CHOICES * p + 2]);
        }
        run.evaluate(samples);
        for (int p = 0; p < parties.length; p++) {
            Solution choice = choose(p);
            if (!elitist || run.compare(choice, parties[p].leader()) <= 0) {
                parties[p].leader().copyFrom(choice);
            }
        }
    }

    private Solution globalLeader() {
        Solution best = parties[0].leader();
        for (Party party : parties) {
            best = run.compare(party.leader(), best) < 0 ? party.leader() : best;
        }
        return best;
    }

    private Solution choose(int party) {
        System.arraycopy(samples, CHOICES * party, choices, 0, CHOICES);
        run.rank(choices, CHOICES, ranking);
        run.fitness(choices, fitness);
        return choices[roulette.spin(fitness, ranking, run.random())];
    }
}
