package org.superpose.internal.run;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.superpose.Result;
import org.superpose.Stop;
import org.superpose.api.problem.ObjectiveUnavailableException;
import org.superpose.api.problem.Sense;
import org.superpose.api.search.Offer;
import org.superpose.api.search.Run;
import org.superpose.api.space.Point;
import org.superpose.internal.setup.Recipe;

/** One run, from its seed to its result. */
final class Search {
    private final Assignment assignment;
    private final Arena arena;
    private final Control control;
    private final long seed;
    private volatile @Nullable Part root;
    private @Nullable Candidate start;

    Search(Assignment assignment, Arena arena, long seed) {
        this.assignment = assignment;
        this.arena = arena;
        this.seed = seed;
        control = arena.control();
        assignment.interception().warnings().forEach(control::warn);
    }

    Control control() {
        return control;
    }

    Result run(int worker) {
        Recipe recipe = assignment.configuration().root();
        Part part = new Part(arena, recipe, null, seed, worker);
        part.tally().open(assignment.limits().evaluations(), Run.UNLIMITED);
        root = part;
        try {
            evaluateStart(part);
            part.search();
        } catch (RunOver over) {
            return result(part);
        } catch (Throwable thrown) {
            control.fail(new RunFailure("the algorithm '" + recipe.id() + "'", thrown));
        }
        return result(part);
    }

    private void evaluateStart(Part part) {
        if (assignment.start() != null) {
            start = arena.newCandidate();
            part.meter().evaluateValues(assignment.start(), start);
            part.setStart(start);
        }
    }

    Glimpse glimpse() {
        Glimpse glimpse = new Glimpse();
        Part part = root;
        if (part != null) {
            part.rounds().addTo(glimpse);
        }
        return glimpse;
    }

    private Result result(Part part) {
        double seconds = (double) control.elapsedNanos() / 1e9;
        Tally tally = part.tally();
        Candidate best = tally.best;
        Sense sense = arena.problem().sense();
        return new RunResult(
                assignment.problem(),
                assignment.configuration(),
                seed,
                best.isFailed() ? Verdict.none(arena.constraints()) : verdict(part, best, sense),
                new RunResult.Effort(tally.spent, tally.failed, seconds, stop(tally)),
                new RunResult.History(
                        tally.improvements.toList(sense), part.rounds().contributions(), control.warnings()),
                failure(tally));
    }

    private Verdict verdict(Part part, Candidate best, Sense sense) {
        Point given = assignment.start();
        boolean startStands = given != null && start != null && !best.beats(start) && !part.offers(Offer.REPAIR);
        Point values = startStands
                ? Objects.requireNonNull(given).copy()
                : part.meter().objective().valuesOf(best);
        return Verdict.of(values, sense.signed(best.objective), arena.constraints(), best.constraintValues);
    }

    private Stop stop(Tally tally) {
        if (control.error().isPresent()) {
            return Stop.ERROR;
        }
        if (tally.reachedTarget) {
            return Stop.TARGET;
        }
        return tally.remaining() == 0 ? Stop.EVALUATIONS : control.reason().orElse(Stop.FINISHED);
    }

    private Optional<Throwable> failure(Tally tally) {
        if (control.error().isEmpty() && tally.failed > 0 && tally.best.isFailed()) {
            return Optional.of(new ObjectiveUnavailableException("every evaluation failed."));
        }
        if (control.error().isEmpty() && tally.spent == 0 && stop(tally) != Stop.INTERRUPT) {
            return Optional.of(new ObjectiveUnavailableException("the run ended before any evaluation had finished."));
        }
        return control.error();
    }
}
