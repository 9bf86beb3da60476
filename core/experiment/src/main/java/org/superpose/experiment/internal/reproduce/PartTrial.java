package org.superpose.experiment.internal.reproduce;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.superpose.NamedProblem;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.plan.Budget;
import org.superpose.experiment.internal.plan.Plan;
import org.superpose.experiment.internal.plan.PlannedAlgorithm;
import org.superpose.experiment.internal.plan.PlannedProblem;
import org.superpose.experiment.internal.run.CheckedPlan;

/** The rows of one part that are chosen and can be run, and the experiment that measures them. */
final class PartTrial {
    private final Part part;
    private final Map<PrintedRow, List<NamedProblem>> chosen = new LinkedHashMap<>();
    private final Map<PrintedRow, String> obstacles = new LinkedHashMap<>();
    private final Optional<Plan> plan;

    /** Opens the problems and checks the plan. A problem that cannot be opened costs only its own rows. */
    PartTrial(Superpose superpose, String paper, Part part, Selection selection, long seed) {
        this.part = part;
        Map<String, List<NamedProblem>> opened = new HashMap<>();
        for (PrintedRow row : part.rows().stream().filter(selection::takes).toList()) {
            try {
                List<NamedProblem> problems = opened.computeIfAbsent(
                        row.problem(),
                        id -> superpose.expand(id).stream().map(superpose::open).toList());
                if (problems.stream().map(NamedProblem::problem).allMatch(selection::takes)) {
                    chosen.put(row, problems);
                }
            } catch (InputException e) {
                obstacles.put(row, e.getMessage());
            }
        }
        plan = chosen.keySet().stream()
                .map(row -> selection.runs().map(Long::intValue).orElse(row.runs()))
                .max(Comparator.naturalOrder())
                .map(runs -> Plan.of(paper + ", " + part.name(), algorithms(), problems(), runs, seed));
        plan.ifPresent(found -> new CheckedPlan(superpose, found));
    }

    private List<PlannedAlgorithm> algorithms() {
        return part.algorithms().stream()
                .filter(algorithm ->
                        chosen.keySet().stream().anyMatch(row -> row.algorithm().equals(algorithm.label())))
                .toList();
    }

    private List<PlannedProblem> problems() {
        Map<String, PlannedProblem> byLabel = new LinkedHashMap<>();
        chosen.forEach((row, problems) -> {
            for (NamedProblem problem : problems) {
                String label = label(row, problem);
                byLabel.put(
                        label,
                        PlannedProblem.of(problem.id(), Budget.ofEvaluations(row.evaluations()))
                                .withLabel(label));
            }
        });
        return List.copyOf(byLabel.values());
    }

    /** The budget is part of a label only where the part has the problem at several budgets. */
    private String label(PrintedRow row, NamedProblem problem) {
        boolean several = part.rows().stream()
                .anyMatch(other -> other.problem().equals(row.problem()) && other.evaluations() != row.evaluations());
        return several ? problem.id() + " at " + row.evaluations() : problem.id();
    }

    Part part() {
        return part;
    }

    /** Returns nothing if no row is to be run. */
    Optional<Plan> plan() {
        return plan;
    }

    /** Returns why chosen rows cannot be run. */
    Map<PrintedRow, String> obstacles() {
        return obstacles;
    }

    /** Returns an outcome for every row of the part, given the results of its plan. */
    List<Outcome> outcomes(Optional<Results> results) {
        return part.rows().stream()
                .map(row -> new Outcome(
                        row,
                        part.rule(),
                        results.filter(found -> chosen.containsKey(row))
                                .map(found -> measure(row, found))
                                .orElse(Measured.NONE),
                        Optional.ofNullable(obstacles.get(row))))
                .toList();
    }

    private Measured measure(PrintedRow row, Results results) {
        Map<NamedProblem, Sample> samples = new LinkedHashMap<>();
        for (NamedProblem problem : Objects.requireNonNull(chosen.get(row))) {
            samples.put(problem, results.sample(row.algorithm(), label(row, problem)));
        }
        return Measured.of(samples, results, part.measure());
    }
}
