package org.superpose.internal.run;

import org.jspecify.annotations.Nullable;
import org.superpose.api.search.Member;
import org.superpose.api.search.Solution;

/** A member of a coalition, with its part of the run. */
final class Seat implements Member {
    private final String id;
    private final Part part;
    private long share;
    private long patience;
    private double nanosPerEvaluation = 1;
    private boolean assigned;
    private boolean droppable;
    private boolean dropped;
    private @Nullable Throwable failure;

    Seat(String id, Part part) {
        this.id = id;
        this.part = part;
    }

    Part part() {
        return part;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public void assign(@Nullable Solution start, long newShare, long newPatience) {
        if (newShare < 0 || newPatience < 1) {
            throw new BrokenContract(
                    "it gave %s a share of %d and a patience of %d".formatted(id, newShare, newPatience));
        }
        part.setStart(start);
        share = newShare;
        patience = newPatience;
        assigned = true;
    }

    /** Takes up the assignment, if there is one, with no more than the given budget. */
    boolean open(Candidate bestOfRun, long budget) {
        if (!assigned) {
            return false;
        }
        assigned = false;
        Tally tally = part.tally();
        tally.open(dropped ? 0 : Math.min(share, budget), patience);
        tally.best.copyFrom(bestOfRun);
        if (!part.copyStart(tally.latest)) {
            tally.latest.forget();
        }
        return true;
    }

    /** Guesses the length of the round that it has opened, from the speed of its last one. */
    double expectedNanos() {
        return nanosPerEvaluation * (double) Math.min(part.tally().share, patience);
    }

    void search(int worker) {
        long start = System.nanoTime();
        try {
            part.meter().moveTo(worker);
            part.search();
        } catch (Throwable thrown) {
            failure = thrown;
        }
        nanosPerEvaluation = (double) (System.nanoTime() - start) / (double) Math.max(1, part.tally().spent);
    }

    /** Drops the member if it threw and may be dropped. Returns the failure if it may not. */
    @Nullable
    RunFailure close(Control control) {
        if (failure == null) {
            return null;
        }
        RunFailure named = new RunFailure("the member '" + id + "'", failure);
        failure = null;
        if (!droppable) {
            return named;
        }
        dropped = true;
        control.warn(named.getMessage() + ". It is dropped, and the others go on.");
        return null;
    }

    @Override
    public Solution best() {
        return part.tally().latest;
    }

    @Override
    public long evaluations() {
        return part.tally().spent;
    }

    @Override
    public void dropOnFailure() {
        droppable = true;
    }

    @Override
    public boolean isDropped() {
        return dropped;
    }
}
