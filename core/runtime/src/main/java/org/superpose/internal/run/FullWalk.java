package org.superpose.internal.run;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.superpose.api.problem.FlipPricer;
import org.superpose.api.problem.ReorderPricer;
import org.superpose.api.search.Move;
import org.superpose.api.search.Offer;
import org.superpose.api.search.Solution;
import org.superpose.api.search.Walk;

/** A walk that evaluates every neighbour in full. Its subclasses price neighbours where the problem can. */
class FullWalk implements Walk {
    private static final int EVALUATIONS_PER_ITERATION = 100;

    final Meter meter;
    final Candidate current;
    final Candidate neighbour;
    final RandomGenerator random;
    private final Ranking ranking;
    private final Solution[] population;
    private int untilIterationEnds = EVALUATIONS_PER_ITERATION;

    FullWalk(Arena arena, Meter meter, Ranking ranking, RandomGenerator random) {
        this.meter = meter;
        this.ranking = ranking;
        this.random = random;
        current = arena.newCandidate();
        neighbour = arena.newCandidate();
        population = new Solution[] {current};
    }

    static FullWalk of(Arena arena, Meter meter, Ranking ranking, RandomGenerator random) {
        Optional<FlipPricer> flips = arena.problem().newFlipPricer();
        if (flips.isPresent()) {
            return new FlipWalk(arena, meter, ranking, random, flips.get());
        }
        Optional<ReorderPricer> orders =
                meter.offers(Offer.REPAIR) ? Optional.empty() : arena.problem().newReorderPricer();
        return orders.isPresent()
                ? new ReorderWalk(arena, meter, ranking, random, orders.get())
                : new FullWalk(arena, meter, ranking, random);
    }

    void startAt(Solution start) {
        current.copyFrom(start);
        neighbour.copyFrom(current);
    }

    @Override
    public final Solution current() {
        return current;
    }

    @Override
    public Solution propose(Move move, double step) {
        applyToCopy(move, step);
        meter.evaluate(neighbour);
        return proposed();
    }

    @Override
    public Solution flip(int bit) {
        neighbour.point.copyFrom(current.point);
        neighbour.bits()[bit] ^= true;
        meter.evaluateUnrepaired(neighbour);
        return proposed();
    }

    @Override
    public Solution flip(int first, int second) {
        neighbour.point.copyFrom(current.point);
        neighbour.bits()[first] ^= true;
        neighbour.bits()[second] ^= true;
        meter.evaluateUnrepaired(neighbour);
        return proposed();
    }

    @Override
    public void accept() {
        current.copyFrom(neighbour);
    }

    final void applyToCopy(Move move, double step) {
        neighbour.point.copyFrom(current.point);
        move.apply(neighbour.point, step, random);
    }

    final Solution proposed() {
        if (--untilIterationEnds == 0) {
            untilIterationEnds = EVALUATIONS_PER_ITERATION;
            ranking.endIteration(population, population.length);
        }
        return neighbour;
    }
}
