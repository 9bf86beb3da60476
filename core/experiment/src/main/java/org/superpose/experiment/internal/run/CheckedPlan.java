package org.superpose.experiment.internal.run;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.superpose.Plugin;
import org.superpose.Setup;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Trait;
import org.superpose.api.search.Algorithm;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.plan.Origin;
import org.superpose.experiment.internal.plan.Plan;
import org.superpose.experiment.internal.plan.PlannedAlgorithm;
import org.superpose.experiment.internal.plan.PlannedProblem;
import org.superpose.experiment.internal.store.Conditions;
import org.superpose.experiment.internal.store.Filing;
import org.superpose.experiment.internal.store.Manifest;

/** A plan whose problems are open and whose every run can start. Its cells go problem by problem. */
public final class CheckedPlan {
    private final Plan plan;
    private final List<CheckedProblem> problems = new ArrayList<>();
    private final List<Filing> filings = new ArrayList<>();
    private final Map<String, Plugin> plugins = new TreeMap<>();

    /** Throws an {@link InputException} for the first fault, with the place of its entry. */
    public CheckedPlan(Superpose superpose, Plan plan) {
        this.plan = plan;
        if (plan.algorithms().isEmpty() || plan.problems().isEmpty() || plan.runs() < 1) {
            throw new InputException("a plan needs an algorithm, a problem and a run.");
        }
        Set<String> algorithmLabels = new HashSet<>();
        for (PlannedAlgorithm algorithm : plan.algorithms()) {
            requireNew(algorithm.label(), algorithmLabels, algorithm.origin());
            algorithm.origin().check(() -> superpose.catalog().get(Algorithm.class, algorithm.id()));
        }
        Set<String> problemLabels = new HashSet<>();
        for (PlannedProblem entry : plan.problems()) {
            for (CheckedProblem problem :
                    entry.origin().check(() -> CheckedProblem.open(superpose, entry, plan.folder()))) {
                requireNew(problem.label(), problemLabels, entry.origin());
                problems.add(problem);
            }
        }
        long runs = (long) plan.runs() * problems.size() * plan.algorithms().size();
        if (runs > Plan.MOST_RUNS) {
            throw new InputException("the plan has " + Figures.count(runs, "run") + ", and the limit is "
                    + Figures.count(Plan.MOST_RUNS, "run") + ". Split it.");
        }
        problems.forEach(problem -> plan.algorithms().forEach(algorithm -> check(superpose, algorithm, problem)));
    }

    private static void requireNew(String label, Set<String> taken, Origin origin) {
        if (!taken.add(label)) {
            throw origin.error("the label '" + label + "' is repeated. Give this entry a 'label' of its own.");
        }
    }

    private void check(Superpose superpose, PlannedAlgorithm algorithm, CheckedProblem problem) {
        Origin origin = cause -> algorithm.origin().error(algorithm.label() + " on " + problem.label() + ": " + cause);
        Setup setup = origin.check(() -> new Cell(algorithm, problem.named(), problem.limits())
                .solve(superpose)
                .setup());
        setup.plugins().forEach(plugin -> plugins.put(plugin.id(), plugin));
        filings.add(new Filing(
                algorithm.label(), problem.label(), Conditions.of(problem.named(), setup, problem.limits())));
    }

    public Plan plan() {
        return plan;
    }

    public List<CheckedProblem> problems() {
        return Collections.unmodifiableList(problems);
    }

    /** Returns what each cell's runs are filed under. */
    public List<Filing> filings() {
        return Collections.unmodifiableList(filings);
    }

    /** Returns the plugins that some run rests on. */
    public Collection<Plugin> plugins() {
        return Collections.unmodifiableCollection(plugins.values());
    }

    public Cell cell(int index) {
        int algorithms = plan.algorithms().size();
        CheckedProblem problem = problems.get(index / algorithms);
        return new Cell(plan.algorithms().get(index % algorithms), problem.named(), problem.limits());
    }

    /** Returns all cores, unless some problem is to be called from one thread. */
    public int defaultThreads() {
        boolean single = problems.stream()
                .anyMatch(problem -> problem.named().problem().traits().contains(Trait.SINGLE_THREADED));
        return single ? 1 : Runtime.getRuntime().availableProcessors();
    }

    public Manifest manifest(long seed) {
        Map<String, String> algorithms = new LinkedHashMap<>();
        for (PlannedAlgorithm algorithm : plan.algorithms()) {
            Map<String, String> settings = new LinkedHashMap<>(algorithm.parameters());
            algorithm.constraints().ifPresent(handler -> settings.put("constraints", handler));
            algorithms.put(algorithm.label(), inWords(algorithm.id(), settings));
        }
        Stream<String> versions = plugins.values().stream()
                .map(plugin -> plugin.id() + " " + plugin.version() + " ("
                        + plugin.digest().substring(0, 8) + ")");
        return new Manifest(
                plan.name(),
                seed,
                plan.runs(),
                algorithms,
                problems.stream().map(CheckedProblem::facts).toList(),
                filings.stream().map(Filing::key).toList(),
                Stream.concat(Stream.of("Superpose " + Superpose.version()), versions)
                        .toList());
    }

    static String inWords(String id, Map<String, String> settings) {
        return settings.isEmpty()
                ? id
                : id + " with " + Joiner.on(", ").withKeyValueSeparator("=").join(settings);
    }
}
