package org.superpose.plugins.tabu;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.search.Walk;

/**
 * One tabu walk. A step prices the flips of the candidates, and the exchanges among the best of them. The candidates are
 * drawn up again from all bits so seldom that a step's mean cost does not grow with the size.
 */
final class Steps {
    private static final int NONE = -1;

    /** No one tenure or number of exchanges suits all problems, so each walk draws its own, up to this factor apart. */
    private static final double SPREAD = 3;

    private final Run run;
    private final RandomGenerator random;
    private final Units units;
    private final Penalties penalties;
    private final Multipliers multipliers;
    private final double tenure;
    private final int exchanges;
    private final int listed;
    private final Solution record;
    private final long[] tabuUntil;
    private final int[] candidates;
    private final Shortlist candidateOnes;
    private final Shortlist candidateZeros;
    private final Shortlist bestOnes;
    private final Shortlist bestZeros;
    private final int stepsPerSurvey;
    private Walk walk;
    private boolean calibrated;
    private int candidateCount;
    private int ones;
    private long step;
    private long recordStep;
    private long nextSurvey;
    private double tenureScale;
    private int exchanged;

    /** The Lagrangian guides best where constraints are linear, and the penalties elsewhere, so the walks take turns. */
    private boolean followsLagrangian;

    private int chosenFirst;
    private int chosenSecond;
    private double chosenValue;

    Steps(Run run) {
        this.run = run;
        random = run.random();
        units = new Units(run.constraints().size());
        penalties = new Penalties(run.constraints().size(), units);
        multipliers = new Multipliers(run.constraints(), units);
        tenure = run.parameters().get(TabuSearch.TENURE);
        record = run.newSolution();
        int size = run.space().size();
        tabuUntil = new long[size];
        candidates = new int[size];
        listed = Math.min(size, run.parameters().get(TabuSearch.CANDIDATES));
        candidateOnes = new Shortlist(listed);
        candidateZeros = new Shortlist(listed);
        exchanges = run.parameters().get(TabuSearch.EXCHANGES);
        bestOnes = new Shortlist(listed);
        bestZeros = new Shortlist(listed);
        stepsPerSurvey = size / listed;
        walk = run.walkFrom(record);
    }

    /** The order of results: less violation, then less objective. */
    static boolean beats(Solution a, Solution b) {
        return a.violation() < b.violation() || (a.violation() == b.violation() && a.objective() < b.objective());
    }

    void startAt(Solution start) {
        walk = run.walkFrom(start);
        record.copyFrom(start);
        Arrays.fill(tabuUntil, 0);
        recordStep = step;
        nextSurvey = step;
        ones = 0;
        for (boolean bit : start.bits()) {
            ones += bit ? 1 : 0;
        }
        followsLagrangian = calibrated && multipliers.coverAll() && !followsLagrangian;
        tenureScale = tenure * randomFactor();
        exchanged = (int) Math.round(exchanges * randomFactor());
    }

    private double randomFactor() {
        return StrictMath.pow(SPREAD, random.nextDouble(-1, 1));
    }

    /** Returns the best solution of this walk. */
    Solution record() {
        return record;
    }

    long sinceRecord() {
        return step - recordStep;
    }

    void take() {
        if (step >= nextSurvey) {
            survey();
        }
        chosenFirst = NONE;
        chosenValue = Double.POSITIVE_INFINITY;
        priceFlips();
        priceExchanges();
        if (chosenFirst != NONE) {
            price(chosenFirst, chosenSecond);
            accept(chosenFirst, chosenSecond);
        }
        if (!followsLagrangian) {
            penalties.adjust(walk.current());
        }
        step++;
    }

    /** Prices every flip, and takes at once any that sets a record: a descent then needs no pass for each gain. */
    private void survey() {
        candidateOnes.clear(listed);
        candidateZeros.clear(listed);
        boolean[] bits = walk.current().bits();
        boolean gained = false;
        int bit = random.nextInt(bits.length);
        double base = multipliers.lagrangian(walk.current());
        for (int left = bits.length; left > 0; left--) {
            Solution neighbour = walk.flip(bit);
            if (!calibrated) {
                units.observe(walk.current(), neighbour);
            }
            (bits[bit] ? candidateOnes : candidateZeros).offer(bit, multipliers.lagrangian(neighbour) - base);
            if (beats(neighbour, record)) {
                accept(bit, NONE);
                tabuUntil[bit] = 0;
                gained = true;
                base = multipliers.lagrangian(walk.current());
            }
            bit = bit + 1 == bits.length ? 0 : bit + 1;
        }
        candidateCount = 0;
        enlist(candidateOnes);
        enlist(candidateZeros);
        nextSurvey = gained || !calibrated ? step : step + stepsPerSurvey;
        if (!calibrated) {
            penalties.reset();
            multipliers.reset();
            calibrated = true;
        }
    }

    private void enlist(Shortlist list) {
        for (int place = 0; place < list.size(); place++) {
            candidates[candidateCount++] = list.get(place);
        }
    }

    private void priceFlips() {
        bestOnes.clear(exchanged);
        bestZeros.clear(exchanged);
        Solution current = walk.current();
        boolean[] bits = current.bits();
        double base = multipliers.lagrangian(current);
        for (int place = 0; place < candidateCount; place++) {
            int bit = candidates[place];
            Solution neighbour = walk.flip(bit);
            double promise = multipliers.lagrangian(neighbour);
            if (promise < base) {
                multipliers.noteGain(current, neighbour);
            }
            boolean free = tabuUntil[bit] <= step;
            if (free) {
                (bits[bit] ? bestOnes : bestZeros).offer(bit, promise);
            }
            consider(neighbour, bit, NONE, free);
        }
        multipliers.adjust(current);
    }

    private void priceExchanges() {
        for (int i = 0; i < bestOnes.size(); i++) {
            for (int j = 0; j < bestZeros.size(); j++) {
                consider(walk.flip(bestOnes.get(i), bestZeros.get(j)), bestOnes.get(i), bestZeros.get(j), true);
            }
        }
    }

    /** A neighbour that sets a record is chosen before all others, even if it is tabu. */
    private void consider(Solution neighbour, int first, int second, boolean free) {
        double value;
        if (neighbour.isFeasible() && beats(neighbour, record)) {
            record.copyFrom(neighbour);
            recordStep = step;
            value = Double.NEGATIVE_INFINITY;
        } else if (free) {
            value = followsLagrangian ? multipliers.pulled(neighbour) : penalties.penalised(neighbour);
            if (value >= chosenValue) {
                return;
            }
        } else {
            return;
        }
        chosenFirst = first;
        chosenSecond = second;
        chosenValue = value;
    }

    private Solution price(int first, int second) {
        return second == NONE ? walk.flip(first) : walk.flip(first, second);
    }

    private void accept(int first, int second) {
        walk.accept();
        forbid(first);
        if (second != NONE) {
            forbid(second);
        }
        if (beats(walk.current(), record)) {
            record.copyFrom(walk.current());
            recordStep = step;
        }
    }

    /** The fewer bits share its new value, the sooner it is free, so that a side with few bits is not frozen. */
    private void forbid(int bit) {
        boolean isOne = walk.current().bits()[bit];
        ones += isOne ? 1 : -1;
        int alike = isOne ? ones : tabuUntil.length - ones;
        tabuUntil[bit] = step + 2 + (long) (random.nextDouble() * tenureScale * Math.sqrt(alike));
    }
}
