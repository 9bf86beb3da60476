package org.superpose.experiment.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.superpose.NamedProblem;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Trait;
import org.superpose.api.search.Run;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.plan.Budget;
import org.superpose.experiment.internal.plan.PlannedProblem;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.internal.run.Limits;

/** An opened problem of a plan, with its label and its limits. */
public record CheckedProblem(PlannedProblem entry, String label, NamedProblem named, Limits limits) {
    /** Best known values are printed to a limited number of digits, so the default tolerance grows with them. */
    private static final double DEFAULT_TOLERANCE = 1e-8;

    /** Opens an entry's problem, or those of its suite. */
    static List<CheckedProblem> open(Superpose superpose, PlannedProblem entry, Path folder) {
        List<String> ids = superpose.expand(entry.id());
        boolean suite = !ids.equals(List.of(entry.id()));
        List<CheckedProblem> problems = new ArrayList<>();
        for (String id : ids) {
            NamedProblem named = superpose.open(id, entry.options(), folder);
            String label = entry.label()
                    .map(text -> suite ? text + " " + named.id() : text)
                    .orElse(named.id());
            problems.add(new CheckedProblem(entry, label, named, limits(entry.budget(), named.problem())));
        }
        return problems;
    }

    private static Limits limits(Budget budget, Problem problem) {
        double target = budget.target().isPresent()
                ? problem.sense().signed(budget.target().getAsDouble())
                : Double.NEGATIVE_INFINITY;
        if (budget.evaluations().isEmpty() && budget.nanoseconds().isEmpty()) {
            if (problem.traits().contains(Trait.EXPENSIVE)) {
                throw new InputException(
                        "an evaluation of this problem may be costly, so state 'evaluations' or 'time'.");
            }
            return Limits.byDefault(problem, target);
        }
        Function<Budget.Amount, Long> amount =
                stated -> stated.at(problem.space().size());
        return new Limits(
                budget.evaluations().map(amount).orElse(Run.UNLIMITED),
                budget.nanoseconds().map(amount).orElse(Run.UNLIMITED),
                target);
    }

    ProblemFacts facts() {
        Problem problem = named.problem();
        return new ProblemFacts(
                label,
                CheckedPlan.inWords(named.id(), entry.options()),
                limitsInWords(),
                problem.space().size(),
                problem.sense(),
                problem.objectiveName(),
                problem.bestKnown(),
                goal());
    }

    private OptionalDouble goal() {
        Budget budget = entry.budget();
        OptionalDouble bestKnown = named.problem().bestKnown();
        if (budget.target().isPresent() || bestKnown.isEmpty()) {
            return budget.target();
        }
        double best = bestKnown.getAsDouble();
        double tolerance = budget.tolerance().orElse(DEFAULT_TOLERANCE * Math.max(1, Math.abs(best)));
        return OptionalDouble.of(best + named.problem().sense().signed(tolerance));
    }

    private String limitsInWords() {
        List<String> words = new ArrayList<>();
        if (limits.evaluations() != Run.UNLIMITED) {
            words.add(Figures.count(limits.evaluations(), "evaluation"));
        }
        if (limits.nanos() != Run.UNLIMITED) {
            words.add(Numbers.exact((double) limits.nanos() / 1e9) + " s");
        }
        entry.budget().target().ifPresent(target -> words.add("the target " + Numbers.exact(target)));
        return String.join(" or ", words);
    }
}
