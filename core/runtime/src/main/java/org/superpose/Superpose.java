package org.superpose;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.superpose.api.Component;
import org.superpose.api.Constraint;
import org.superpose.api.DataFolder;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;
import org.superpose.internal.Homes;
import org.superpose.internal.host.PluginHost;
import org.superpose.internal.problem.OpenedProblem;
import org.superpose.internal.problem.Outline;
import org.superpose.internal.problem.ProblemOpener;
import org.superpose.internal.run.Series;
import org.superpose.internal.run.Verdict;
import org.superpose.internal.setup.Defaults;

/**
 * The way in: it loads plugins, opens problems and solves them. Thread-safe. It never prints, exits or configures
 * logging, and leaves no thread once it is closed.
 *
 * <pre>{@code
 * try (Superpose superpose = Superpose.create()) {
 *     Problem problem = Problem.minimize(RealSpace.box(2, -5, 5), x -> x[0] * x[0] + Math.abs(x[1] - 1));
 *     Result result = superpose.solve(problem).evaluations(10_000).run();
 * }
 * }</pre>
 */
public final class Superpose implements AutoCloseable {
    private final PluginHost host;
    private final ProblemOpener opener;
    private final Defaults defaults;
    private final Path dataFolder;
    private final Set<Series> running = new HashSet<>();
    private boolean closed;

    private Superpose(Builder builder) {
        dataFolder = builder.dataFolder == null ? Homes.dataFolder() : builder.dataFolder;
        host = new PluginHost(builder.folders, builder.classPath, builder.extensions, new DataFolder(dataFolder));
        opener = new ProblemOpener(host, dataFolder);
        defaults = builder.defaults;
    }

    /** Returns one with the plugins on the class path. */
    public static Superpose create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns the version of this library. */
    public static String version() {
        return Defaults.version();
    }

    public Catalog catalog() {
        return host;
    }

    /** Returns the folder in which benchmark data is looked for. */
    public Path dataFolder() {
        return dataFolder;
    }

    /**
     * Opens a problem by a name of the form {@code family:name@dimension} or {@code family:path}.
     *
     * @throws InputException if the name, an option or a file cannot be used
     */
    public NamedProblem open(String id) {
        return open(id, Map.of());
    }

    /** Opens a problem with values for its family's declared options. */
    public NamedProblem open(String id, Map<String, ?> options) {
        return open(id, options, Path.of(""));
    }

    /** Opens a problem whose relative path starts from this folder. */
    public NamedProblem open(String id, Map<String, ?> options, Path base) {
        return opener.open(id, options, base);
    }

    /** Returns the ids of a suite's problems, or else the one id as it is. */
    public List<String> expand(String id) {
        return opener.expand(id);
    }

    /** Begins to set up the solving of a problem by name. */
    public Solve solve(String id) {
        return solve(open(id));
    }

    /** Begins to set up the solving of an opened problem. */
    public Solve solve(NamedProblem problem) {
        return new Solve(this, problem);
    }

    /** Begins to set up the solving of a problem of your own. */
    public Solve solve(Problem problem) {
        return solve(OpenedProblem.unnamed(problem));
    }

    /** Begins to set up a search whose points you evaluate yourself, through {@link Solve#askTell}. */
    public Solve solve(Space space, Sense sense, Constraint... constraints) {
        return solve(new Outline(space, sense, List.of(constraints)));
    }

    /**
     * Judges a point as it is given and repairs nothing. A value off its grid is snapped, and one outside its bounds
     * makes the point infeasible, each with a warning.
     *
     * @throws InputException if the point is of another kind or size, or is an order that is no permutation
     */
    public Judgement evaluate(Problem problem, Point point) {
        return Verdict.judge(problem, point, true);
    }

    /** As {@link #evaluate}, with a noisy problem's noise switched off. */
    public Judgement evaluateWithoutNoise(Problem problem, Point point) {
        return Verdict.judge(problem, point, false);
    }

    Defaults defaults() {
        return defaults;
    }

    synchronized void begin(Series series) {
        if (closed) {
            throw new IllegalStateException("this Superpose is closed");
        }
        running.add(series);
    }

    synchronized void end(Series series) {
        running.remove(series);
        notifyAll();
    }

    /** Cancels the runs that are still going on, waits for them, and unloads the plugins. */
    @Override
    public synchronized void close() {
        closed = true;
        running.forEach(Series::cancel);
        try {
            while (!running.isEmpty()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        host.close();
    }

    /** Says where plugins and data are. Where ids clash, what is added later beats what was added earlier. */
    public static final class Builder {
        private final List<Path> folders = new ArrayList<>();
        private final List<Component> extensions = new ArrayList<>();
        private @Nullable ClassLoader classPath = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Superpose.class.getClassLoader());
        private @Nullable Path dataFolder;
        private Defaults defaults = Defaults.shipped();

        private Builder() {}

        /**
         * Adds a folder of plugin jars, or a single jar. They beat those of the class path. A plugin has the rights of
         * this process.
         */
        public Builder pluginFolder(Path folder) {
            folders.add(folder);
            return this;
        }

        /** Adds an extension that you have built yourself. It beats those of all plugins. */
        public Builder extension(Component extension) {
            extensions.add(extension);
            return this;
        }

        /** Sets the loader whose plugins are used, or null for none. By default it is the thread's context loader. */
        public Builder classPath(@Nullable ClassLoader loader) {
            classPath = loader;
            return this;
        }

        /** Sets the folder of benchmark data: by default {@code $SUPERPOSE_DATA}, else {@code $SUPERPOSE_HOME/data}. */
        public Builder dataFolder(Path folder) {
            dataFolder = folder;
            return this;
        }

        /** Sets the algorithm that is used where none is named. */
        public Builder defaultAlgorithm(String id) {
            defaults = new Defaults(id, defaults.handler());
            return this;
        }

        /** Loads the plugins. A bad one is skipped, and named in {@link Catalog#warnings}. */
        public Superpose build() {
            return new Superpose(this);
        }
    }
}
