package org.superpose.internal.run;

import org.superpose.api.search.Run;

/** The books of a run, or of a member's round: what it may spend, what it has spent and the best that it has found. */
final class Tally {
    /** The best by the raw objective. A member's begins as that of the whole run. */
    final Candidate best;

    /** For a member, the latest best of its round by the handler's order. */
    final Candidate latest;

    /** For a member, the values of the best that it has found itself, in any round. */
    final Candidate found;

    final Improvements improvements = new Improvements();
    long spent;
    long failed;
    long share;
    long patience = Run.UNLIMITED;
    boolean reachedTarget;

    private final Control control;
    private final Ranking ranking;
    private final double target;
    private final boolean isMember;
    private long earlierRounds;
    private long limit;

    Tally(Arena arena, Ranking ranking, boolean isMember) {
        this.ranking = ranking;
        this.isMember = isMember;
        control = arena.control();
        target = arena.limits().target();
        best = arena.newCandidate();
        latest = arena.newCandidate();
        found = arena.newCandidate();
    }

    void open(long newShare, long newPatience) {
        earlierRounds += spent;
        spent = 0;
        failed = 0;
        share = newShare;
        patience = newPatience;
        limit = Math.min(share, patience);
        reachedTarget = false;
        improvements.clear();
    }

    boolean isActive() {
        return spent < limit && !reachedTarget && !control.isHalted();
    }

    void requireActive() {
        if (!isActive()) {
            throw RunOver.SIGNAL;
        }
    }

    long remaining() {
        return share == Run.UNLIMITED ? Run.UNLIMITED : share - spent;
    }

    /** Returns the number of the next evaluation, counted over all rounds. */
    long nextNumber() {
        return earlierRounds + spent;
    }

    void record(Candidate candidate, int cost) {
        spent += cost;
        if (candidate.objective == Candidate.FAILED) {
            failed++;
            control.noteAnswer();
            return;
        }
        if (candidate.beats(best)) {
            takeBest(candidate);
            if (candidate.violation == 0) {
                improvements.add(spent, candidate.objective);
            }
        }
        if (isMember) {
            noteOwn(candidate, candidate);
        }
    }

    /** Adds the round of one of this part's members. */
    void merge(Tally member) {
        improvements.addAll(member.improvements, spent, best.violation == 0 ? best.objective : Candidate.FAILED);
        spent += member.spent;
        failed += member.failed;
        if (member.best.beats(best)) {
            takeBest(member.best);
        }
        if (isMember && member.spent > 0 && !member.latest.isFailed()) {
            noteOwn(member.latest, member.found);
        }
    }

    private void takeBest(Candidate candidate) {
        best.copyFrom(candidate);
        reachedTarget = candidate.violation == 0 && candidate.objective <= target;
        control.noteAnswer();
    }

    private void noteOwn(Candidate byHandler, Candidate byObjective) {
        if (byObjective.beats(found)) {
            found.copyValuesFrom(byObjective);
        }
        int order = ranking.compare(byHandler, latest);
        if (order <= 0) {
            latest.copyFrom(byHandler);
        }
        if (order < 0) {
            limit = patience < share - spent ? spent + patience : share;
        }
    }
}
