package org.superpose.internal.run;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.superpose.Progress;
import org.superpose.Result;
import org.superpose.Stop;
import org.superpose.api.problem.Sense;
import org.superpose.api.search.Run;

/** The runs of one solve, side by side on shared threads. */
public final class Series {
    private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

    private record Snapshot(
            double share, long evaluations, double objective, boolean feasible, Duration elapsed, List<String> warnings)
            implements Progress {}

    private final Assignment assignment;
    private final int runs;
    private final long startNanos = System.nanoTime();
    private final Set<Search> active = new LinkedHashSet<>();
    private final Glimpse ofFinished = new Glimpse();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Ticker timer = new Ticker("superpose-timer", this::endOverdueRuns);
    private int finished;
    private boolean cancelled;

    public Series(Assignment assignment, int runs) {
        this.assignment = assignment;
        this.runs = runs;
    }

    /** Returns the results in the order of their seeds. Once cancelled it starts no run but the first. */
    public List<Result> run(long firstSeed, int threads, @Nullable Consumer<Progress> listener) {
        @Nullable Result[] results = new Result[runs];
        Thread caller = Thread.currentThread();
        Ticker reporter = new Ticker("superpose-progress", () -> report(Objects.requireNonNull(listener)));
        try (Evaluators evaluators =
                        new Evaluators(assignment.problem().problem(), assignment.interception(), threads);
                Workers workers = new Workers(threads);
                timer;
                reporter) {
            if (assignment.limits().nanos() != Run.UNLIMITED) {
                timer.start();
            }
            if (listener != null) {
                reporter.start();
            }
            Workers.Job job = new Workers.Job((index, worker) -> {
                Arena arena = new Arena(assignment, workers, evaluators, new Control(assignment.limits(), caller));
                results[index] = runOne(new Search(assignment, arena, firstSeed + index), index, worker);
            });
            workers.run(job, runs, 0);
        }
        if (listener != null) {
            listener.accept(progress());
        }
        return Arrays.stream(results).filter(Objects::nonNull).toList();
    }

    private @Nullable Result runOne(Search search, int index, int worker) {
        synchronized (this) {
            if (cancelled) {
                search.control().halt(Stop.INTERRUPT);
            }
            if (index > 0 && search.control().isHalted()) {
                return null;
            }
            active.add(search);
        }
        timer.wake();
        Result result = search.run(worker);
        synchronized (this) {
            active.remove(search);
            ofFinished.add(search.glimpse());
            warnings.addAll(result.warnings());
            finished++;
        }
        return result;
    }

    public synchronized void cancel() {
        cancelled = true;
        active.forEach(search -> search.control().halt(Stop.INTERRUPT));
    }

    /** Returns the time until the next run is due. */
    private synchronized long endOverdueRuns() {
        long next = Run.UNLIMITED;
        for (Search search : active) {
            long left = search.control().nanosLeft();
            if (left <= 0) {
                search.control().endTime();
            } else {
                next = Math.min(next, left);
            }
        }
        return next;
    }

    private long report(Consumer<Progress> listener) {
        try {
            listener.accept(progress());
        } catch (RuntimeException thrown) {
            synchronized (this) {
                active.forEach(search -> search.control().fail(new RunFailure("the progress listener", thrown)));
            }
        }
        return NANOS_BETWEEN_REPORTS;
    }

    private synchronized Progress progress() {
        Glimpse all = new Glimpse();
        all.add(ofFinished);
        double done = finished;
        for (Search search : active) {
            Glimpse glimpse = search.glimpse();
            all.add(glimpse);
            double byCount =
                    (double) glimpse.evaluations / (double) assignment.limits().evaluations();
            done += Math.min(1, Math.max(byCount, search.control().shareOfTime()));
            warnings.addAll(search.control().warnings());
        }
        Sense sense = assignment.problem().problem().sense();
        return new Snapshot(
                done / runs,
                all.evaluations,
                all.objective == Candidate.FAILED ? Double.NaN : sense.signed(all.objective),
                all.violation == 0,
                Duration.ofNanos(System.nanoTime() - startNanos),
                List.copyOf(warnings));
    }
}
