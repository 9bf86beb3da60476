package org.superpose.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.superpose.api.search.Solution;
import org.superpose.api.space.Point;

/** Evaluates batches: on all threads where the clock says that it pays, and always recorded in index order. */
final class Batches {
    private static final long NANOS_WORTH_SHARING = 150_000;
    private static final long NANOS_PER_TURN = 40_000;
    private static final int CHEAP_BATCHES_PER_TIMING = 16;

    private final Arena arena;
    private final Meter meter;
    private final Tally tally;
    private final Workers.Job job = new Workers.Job(this::evaluateTurn);
    private final Supplier<List<Point>> values = this::decodeBatch;
    private Solution[] batch = new Solution[0];
    private boolean[] completed = new boolean[0];
    private int size;
    private int turnSize;
    private int untimed;
    private long nanosEach = NANOS_WORTH_SHARING;

    Batches(Arena arena, Meter meter) {
        this.arena = arena;
        this.meter = meter;
        tally = meter.tally();
    }

    void evaluate(Solution[] solutions, int count) {
        if (count == 0) {
            return;
        }
        tally.requireActive();
        batch = solutions;
        size = (int) Math.min(count, tally.remaining());
        arena.interception().beforeBatch(values);
        if (arena.workers().size() == 1 || size == 1) {
            evaluateHere();
        } else if (nanosEach * size >= NANOS_WORTH_SHARING) {
            evaluateShared();
        } else {
            evaluateHereWatchingTheClock();
        }
        if (size < count) {
            throw RunOver.SIGNAL;
        }
    }

    private void evaluateHere() {
        Control control = arena.control();
        for (int i = 0; i < size; i++) {
            if (control.isHalted()) {
                throw RunOver.SIGNAL;
            }
            meter.evaluateInBatch((Candidate) batch[i]);
        }
    }

    private void evaluateHereWatchingTheClock() {
        if (++untimed < CHEAP_BATCHES_PER_TIMING) {
            evaluateHere();
            return;
        }
        untimed = 0;
        long start = System.nanoTime();
        evaluateHere();
        nanosEach = (System.nanoTime() - start) / size;
    }

    private void evaluateShared() {
        if (completed.length < size) {
            completed = new boolean[size];
        }
        Arrays.fill(completed, 0, size, false);
        turnSize = (int) Math.max(1, NANOS_PER_TURN / nanosEach);
        // One cheap sample must not send a slow objective back to a single thread for long.
        untimed = CHEAP_BATCHES_PER_TIMING;
        long before = tally.spent;
        try {
            arena.workers().run(job, (size + turnSize - 1) / turnSize, meter.worker());
        } finally {
            for (int i = 0; i < size; i++) {
                if (completed[i]) {
                    tally.record((Candidate) batch[i], 1);
                }
            }
        }
        if (tally.spent - before < size) {
            throw RunOver.SIGNAL;
        }
    }

    private void evaluateTurn(int turn, int worker) {
        Objective objective = arena.objective(worker);
        Control control = arena.control();
        int from = turn * turnSize;
        int to = Math.min(size, from + turnSize);
        long start = System.nanoTime();
        for (int i = from; i < to && !control.isHalted(); i++) {
            completed[i] = objective.evaluate((Candidate) batch[i], meter.key(), tally.nextNumber() + i);
            control.noteAnswer();
        }
        if (turn == 0) {
            nanosEach = Math.max(nanosEach / 2, (System.nanoTime() - start) / (to - from));
        }
    }

    private List<Point> decodeBatch() {
        return Arrays.stream(batch, 0, size).map(meter.objective()::valuesOf).toList();
    }
}
