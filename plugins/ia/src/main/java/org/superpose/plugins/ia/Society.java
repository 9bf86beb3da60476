package org.superpose.plugins.ia;

import java.util.stream.Stream;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** The parties of one run, and IA's iteration on them. */
final class Society {
    private final Run run;
    private final double desertionThreshold;
    private final Sampler sampler;
    private final Solution[] individuals;
    private final Party[] parties;
    private final Leadership leadership;
    private final Solution[] samples;
    private final int[] ranking;
    private final Solution[] deserters;
    private final int[] destinations;
    private int deserterCount;

    /** Draws and evaluates the individuals. */
    Society(Run run) {
        int partyCount = run.parameters().get(Ia.PARTIES);
        this.run = run;
        desertionThreshold = run.parameters().get(Ia.DESERTION);
        sampler = new Sampler(run);
        individuals = run.newSolutions(run.parameters().get(Ia.INDIVIDUALS));
        int largestParty = individuals.length - Party.LEAST_SIZE * (partyCount - 1);
        parties =
                Stream.generate(() -> new Party(largestParty)).limit(partyCount).toArray(Party[]::new);
        leadership = new Leadership(run, sampler, parties);
        samples = run.newSolutions((largestParty - 1) * (partyCount + 1));
        ranking = new int[samples.length];
        deserters = new Solution[partyCount];
        destinations = new int[partyCount];
        formParties();
    }

    private void formParties() {
        int last = individuals.length - 1;
        for (int i = 0; i <= last; i++) {
            sampler.drawInSlice(i % parties.length, individuals[i]);
            parties[i % parties.length].add(individuals[i]);
        }
        run.evaluate(individuals, run.copyStart(individuals[last]) ? last : last + 1);
    }

    /** Makes an iteration that starts with this share of the budget spent. */
    void iterate(double spent) {
        sampler.setRadius(spent);
        for (Party party : parties) {
            party.sort(run);
        }
        leadership.moveLeaders();
        desert();
        for (int p = 0; p < parties.length; p++) {
            moveFollowers(p);
        }
        admitDeserters();
        run.endIteration(individuals);
    }

    private void desert() {
        deserterCount = 0;
        for (int p = 0; p < parties.length; p++) {
            if (parties.length > 1 && losesItsWorst(parties[p])) {
                deserters[deserterCount] = parties[p].removeWorst();
                destinations[deserterCount++] = (p + 1 + run.random().nextInt(parties.length - 1)) % parties.length;
            }
        }
    }

    private boolean losesItsWorst(Party party) {
        int size = party.size();
        return size > Party.LEAST_SIZE
                && run.difference(party.member(size - 1), party.member(size - 2)) > desertionThreshold;
    }

    /** Each follower samples near itself and near every leader. The party's best samples replace its followers. */
    private void moveFollowers(int p) {
        Party party = parties[p];
        int count = 0;
        for (int rank = 1; rank < party.size(); rank++) {
            sampler.drawNear(party.member(rank), p, samples[count++]);
            for (Party other : parties) {
                sampler.drawNear(other.leader(), p, samples[count++]);
            }
        }
        run.evaluate(samples, count);
        run.rank(samples, count, ranking);
        for (int rank = 1; rank < party.size(); rank++) {
            party.member(rank).copyFrom(samples[ranking[rank - 1]]);
        }
    }

    private void admitDeserters() {
        for (int i = 0; i < deserterCount; i++) {
            parties[destinations[i]].add(deserters[i]);
        }
    }
}
