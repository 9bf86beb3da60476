package org.superpose.experiment.internal.analysis;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.superpose.experiment.internal.store.DetailReader;
import org.superpose.experiment.internal.store.Manifest;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.experiment.internal.store.RunDetails;
import org.superpose.experiment.internal.store.Store;
import org.superpose.experiment.internal.store.StoredRun;

/** The runs that an experiment's latest plan asks for, as far as they are stored. It outlives the open store. */
public final class Results {
    private final Manifest manifest;
    private final DetailReader details;
    private final Map<String, List<Sample>> byProblem = new LinkedHashMap<>();
    private final Supplier<Statistics> statistics = Suppliers.memoize(() -> new Statistics(this));

    public Results(Manifest manifest, Store store) {
        this.manifest = manifest;
        details = store.details();
        Iterator<String> keys = manifest.keys().iterator();
        for (ProblemFacts problem : manifest.problems()) {
            List<Sample> samples = new ArrayList<>();
            for (String algorithm : algorithms()) {
                samples.add(new Sample(algorithm, problem, store.runs(keys.next(), manifest.seed(), manifest.runs())));
            }
            byProblem.put(problem.label(), List.copyOf(samples));
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    /** Returns the algorithms' labels, in the plan's order. */
    public List<String> algorithms() {
        return List.copyOf(manifest.algorithms().keySet());
    }

    public List<ProblemFacts> problems() {
        return manifest.problems();
    }

    /** Returns a sample for each algorithm, in the plan's order. */
    public List<Sample> on(ProblemFacts problem) {
        return Objects.requireNonNull(byProblem.get(problem.label()));
    }

    /** Returns the sample with these labels. */
    public Sample sample(String algorithm, String problem) {
        return Objects.requireNonNull(byProblem.get(problem), problem)
                .get(algorithms().indexOf(algorithm));
    }

    /** Returns all samples, problem by problem. */
    public List<Sample> samples() {
        return byProblem.values().stream().flatMap(List::stream).toList();
    }

    public Statistics statistics() {
        return statistics.get();
    }

    public long storedRuns() {
        return samples().stream().mapToLong(sample -> sample.runs().size()).sum();
    }

    public long missingRuns() {
        return (long) manifest.keys().size() * manifest.runs() - storedRuns();
    }

    public long failedRuns() {
        return samples().stream().mapToLong(Sample::failedRuns).sum();
    }

    /** Reads a run's trace and best point from the disk. */
    public RunDetails details(StoredRun run) {
        return details.read(run);
    }
}
