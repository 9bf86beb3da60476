package org.superpose.internal.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Trait;
import org.superpose.api.search.Offer;
import org.superpose.api.space.Space;
import org.superpose.internal.setup.Configuration;

/** What the parts of one run have in common: the problem, the limits, the threads and the ways to the objective. */
final class Arena {
    private final Assignment assignment;
    private final Workers workers;
    private final Evaluators evaluators;
    private final Control control;
    private final Space space;
    private final List<Constraint> constraints;
    private final Constraint[] constraintArray;
    private final @Nullable Objective[] objectives;
    private final Map<Offer, Boolean> offers = new ConcurrentHashMap<>();

    Arena(Assignment assignment, Workers workers, Evaluators evaluators, Control control) {
        this.assignment = assignment;
        this.workers = workers;
        this.evaluators = evaluators;
        this.control = control;
        space = problem().space();
        constraints = List.copyOf(problem().constraints());
        constraintArray = constraints.toArray(Constraint[]::new);
        objectives = new Objective[workers.size()];
    }

    Problem problem() {
        return assignment.problem().problem();
    }

    Space space() {
        return space;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    Limits limits() {
        return assignment.limits();
    }

    Configuration configuration() {
        return assignment.configuration();
    }

    Interception interception() {
        return assignment.interception();
    }

    Workers workers() {
        return workers;
    }

    Control control() {
        return control;
    }

    Candidate newCandidate() {
        return new Candidate(space.newPoint(), constraintArray);
    }

    /** To be called by that worker. */
    Objective objective(int worker) {
        Objective objective = objectives[worker];
        if (objective == null) {
            objective = new Objective(problem(), evaluators.of(worker), control);
            objectives[worker] = objective;
        }
        return objective;
    }

    boolean offers(Offer offer, Evaluators.Calls calls) {
        Boolean known = offers.get(offer);
        if (known == null) {
            known = findOut(offer, calls);
            offers.put(offer, known);
        }
        return known;
    }

    private boolean findOut(Offer offer, Evaluators.Calls calls) {
        return switch (offer) {
            case FLIP_PRICES -> problem().newFlipPricer().isPresent();
            case REORDER_PRICES -> problem().newReorderPricer().isPresent();
            case INSERTION_PRICES ->
                constraints.isEmpty() && problem().newInsertionPricer().isPresent();
            case REPAIR -> calls.repairs();
            case CONSTRUCTION -> problem().construction().isPresent();
            case IMPROVEMENT -> calls.improving() != null;
            case NOISE -> problem().traits().contains(Trait.NOISY);
        };
    }
}
