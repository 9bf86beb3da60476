package org.superpose;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Trait;
import org.superpose.api.search.Run;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;
import org.superpose.internal.Points;
import org.superpose.internal.journal.Journal;
import org.superpose.internal.problem.OpenedProblem;
import org.superpose.internal.problem.Outline;
import org.superpose.internal.run.Assignment;
import org.superpose.internal.run.Exchange;
import org.superpose.internal.run.Interception;
import org.superpose.internal.run.Limits;
import org.superpose.internal.run.Series;
import org.superpose.internal.setup.Configuration;

/**
 * The settings of a search, and the ways to start it. Without a limit, it gets 20,000 evaluations for each variable,
 * bit or element, at most 2,000,000 (50 times that where insertions are priced) and at most 20 seconds. Only {@link
 * #cancel} may be called from another thread.
 */
public final class Solve {
    private static final int MOST_THREADS = 1024;
    private static final int MOST_RUNS = 1_000_000;

    private final Superpose superpose;
    private final NamedProblem named;
    private final Map<String, Object> parameters = new LinkedHashMap<>();
    private @Nullable String algorithm;
    private @Nullable String handler;
    private long evaluations = Run.UNLIMITED;
    private long nanos = Run.UNLIMITED;
    private double target = Double.NEGATIVE_INFINITY;
    private OptionalLong seed = OptionalLong.empty();
    private int threads;
    private @Nullable Point start;
    private @Nullable Path journal;
    private boolean acceptChanges;
    private @Nullable Consumer<Progress> listener;
    private volatile @Nullable Series current;
    private volatile boolean cancelled;

    Solve(Superpose superpose, NamedProblem named) {
        this.superpose = superpose;
        this.named = named;
        threads = named.problem().traits().contains(Trait.SINGLE_THREADED)
                ? 1
                : Runtime.getRuntime().availableProcessors();
    }

    /** Chooses the algorithm by id. */
    public Solve algorithm(String id) {
        algorithm = id;
        return this;
    }

    /** Sets a parameter of the algorithm, of a member or move ({@code sa.rate}), or of the handler ({@code constraints.weight}). */
    public Solve parameter(String name, Object value) {
        parameters.put(name, value);
        return this;
    }

    /** Sets several parameters. */
    public Solve parameters(Map<String, ?> values) {
        parameters.putAll(values);
        return this;
    }

    /** Chooses the constraint handler by id. */
    public Solve constraints(String id) {
        handler = id;
        return this;
    }

    /** Limits each run to this many evaluations. Under this limit alone, the seed decides the result. */
    public Solve evaluations(long count) {
        require(count >= 1, "the number of evaluations must be at least 1, not " + count);
        evaluations = count;
        return this;
    }

    /** Limits each run's wall time. */
    public Solve time(Duration limit) {
        require(!limit.isNegative() && !limit.isZero(), "the time limit must be above 0");
        nanos = Math.min(TimeUnit.NANOSECONDS.convert(limit), Run.UNLIMITED / 2);
        return this;
    }

    /** Ends a run early once a feasible point is at least this good. */
    public Solve target(double objective) {
        require(Double.isFinite(objective), "the target must be a finite number");
        target = named.problem().sense().signed(objective);
        return this;
    }

    /** Sets the seed of the first run. Without one, a journal's is used, or one below 2^31 is drawn. */
    public Solve seed(long value) {
        seed = OptionalLong.of(value);
        return this;
    }

    /** Sets the threads that the runs share: by default all cores, or one for a plain function or a program. */
    public Solve threads(int count) {
        require(count >= 1 && count <= MOST_THREADS, "the number of threads must be in [1, 1024], not " + count);
        threads = count;
        return this;
    }

    /** Starts from this point, which is evaluated first. The result is never worse. */
    public Solve start(Point point) {
        Space space = named.problem().space();
        Points.checkShape(space, point);
        Points.outsideBounds(space, point).ifPresent(cause -> require(false, "the start cannot be used: " + cause));
        start = Points.snapped(space, point, note -> {});
        return this;
    }

    /** Records each evaluation in this file, and answers from it those that it already holds. */
    public Solve journal(Path file) {
        journal = file;
        return this;
    }

    /** Goes on with a journal although the problem's files have changed since it was written. */
    public Solve acceptChanges() {
        acceptChanges = true;
        return this;
    }

    /** Reports progress about ten times a second from another thread, and once more at the end. */
    public Solve listener(Consumer<Progress> consumer) {
        listener = consumer;
        return this;
    }

    /**
     * Checks the settings, and returns what a run would use.
     *
     * @throws InputException for an unknown id or parameter, or an algorithm that cannot search the space
     */
    public Setup setup() {
        return configuration();
    }

    /** Searches, and returns when the run has ended. Interrupting the thread is like {@link #cancel}. */
    public Result run() {
        return runs(1).get(0);
    }

    /** Makes several runs side by side; run i has the seed plus i. Once cancelled, it starts no further one. */
    public List<Result> runs(int count) {
        require(count >= 1 && count <= MOST_RUNS, "the number of runs must be in [1, 1000000], not " + count);
        if (named.problem() instanceof Outline) {
            throw new IllegalStateException("a space without an objective is searched through askTell()");
        }
        Configuration configuration = configuration();
        Limits limits = limits();
        if (journal == null) {
            Series series = begin(new Assignment(named, configuration, limits, start, Interception.NONE), count);
            return complete(series, seed.orElseGet(Solve::drawSeed), threads);
        }
        try (Journal record = Journal.open(journal, named, acceptChanges)) {
            long firstSeed = seed.orElseGet(() -> record.seed().orElseGet(Solve::drawSeed));
            record.begin(firstSeed);
            return complete(
                    begin(new Assignment(named, configuration, limits, start, record), count), firstSeed, threads);
        }
    }

    /** Starts a run whose points the caller evaluates. It takes no journal, and uses nothing that the problem offers. */
    public AskTell askTell() {
        require(journal == null, "ask and tell takes no journal: the caller holds the evaluations");
        Problem problem = named.problem();
        NamedProblem outline =
                OpenedProblem.unnamed(new Outline(problem.space(), problem.sense(), problem.constraints()));
        Exchange exchange = new Exchange(problem.constraints().size());
        Series series = begin(new Assignment(outline, configuration(), limits(), start, exchange), 1);
        long firstSeed = seed.orElseGet(Solve::drawSeed);
        exchange.start(() -> complete(series, firstSeed, 1).get(0), series::cancel);
        return exchange;
    }

    /** Ends the runs of this solve soon, those begun later too. They return their best so far. */
    public void cancel() {
        cancelled = true;
        Series series = current;
        if (series != null) {
            series.cancel();
        }
    }

    private Series begin(Assignment assignment, int count) {
        Series series = new Series(assignment, count);
        superpose.begin(series);
        current = series;
        if (cancelled) {
            series.cancel();
        }
        return series;
    }

    private List<Result> complete(Series series, long firstSeed, int threadCount) {
        try {
            return series.run(firstSeed, threadCount, listener);
        } finally {
            superpose.end(series);
        }
    }

    private Configuration configuration() {
        return new Configuration(
                superpose.catalog(),
                superpose.defaults(),
                named,
                new Configuration.Choice(algorithm, handler, parameters));
    }

    private Limits limits() {
        return evaluations == Run.UNLIMITED && nanos == Run.UNLIMITED
                ? Limits.byDefault(named.problem(), target)
                : new Limits(evaluations, nanos, target);
    }

    private static long drawSeed() {
        return ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE);
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new InputException(complaint + ".");
        }
    }
}
