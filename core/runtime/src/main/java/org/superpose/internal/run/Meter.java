package org.superpose.internal.run;

import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Sense;
import org.superpose.api.search.Offer;
import org.superpose.api.space.Point;

/** The one gate between a part of a run and the objective: whatever is evaluated or priced here is counted. */
final class Meter {
    private final Arena arena;
    private final Tally tally;
    private final long key;
    private final Sense sense;
    private final Readings priceReadings;
    private Objective objective;
    private int worker;

    Meter(Arena arena, Tally tally, long key, int worker) {
        this.arena = arena;
        this.tally = tally;
        this.key = key;
        this.worker = worker;
        sense = arena.problem().sense();
        objective = arena.objective(worker);
        priceReadings = new Readings(arena.control()::isCancelled, true);
    }

    /** Follows the part to the thread that runs its next round. */
    void moveTo(int newWorker) {
        worker = newWorker;
        objective = arena.objective(newWorker);
    }

    int worker() {
        return worker;
    }

    long key() {
        return key;
    }

    Tally tally() {
        return tally;
    }

    Objective objective() {
        return objective;
    }

    boolean offers(Offer offer) {
        return arena.offers(offer, objective.calls());
    }

    void evaluate(Candidate candidate) {
        tally.requireActive();
        evaluateInBatch(candidate);
    }

    /** Evaluates without asking about the target or patience, which are checked between batches. */
    void evaluateInBatch(Candidate candidate) {
        count(objective.evaluate(candidate, key, tally.nextNumber()), candidate, 1);
    }

    void evaluateUnrepaired(Candidate candidate) {
        tally.requireActive();
        count(objective.judge(candidate, key, tally.nextNumber()), candidate, 1);
    }

    void evaluateValues(Point values, Candidate into) {
        tally.requireActive();
        count(objective.evaluateValues(values, into, key), into, 1);
    }

    boolean improve(Candidate candidate) {
        Evaluators.Calls calls = objective.calls();
        if (calls.improving() == null || calls.passes() > tally.remaining()) {
            return false;
        }
        tally.requireActive();
        count(objective.improve(candidate, key, tally.nextNumber()), candidate, Math.max(1, calls.passes()));
        return true;
    }

    /** Returns where a pricer reports this candidate's constraints. */
    Evaluation beginPrice(Candidate candidate) {
        tally.requireActive();
        priceReadings.begin(candidate.constraintValues, key, tally.nextNumber());
        return priceReadings;
    }

    /** Counts a price. One that would be the new best is first replaced by a full evaluation, outside the count. */
    void recordPrice(Candidate candidate, double price, int cost) {
        candidate.settle(sense.signed(price));
        count(!candidate.beats(tally.best) || objective.judge(candidate, key, tally.nextNumber()), candidate, cost);
    }

    private void count(boolean completed, Candidate candidate, int cost) {
        if (!completed) {
            throw RunOver.SIGNAL;
        }
        tally.record(candidate, cost);
    }
}
