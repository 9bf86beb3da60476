package org.superpose.plugins.annealing;

import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.search.Walk;
import org.superpose.api.space.SpaceKind;

/** One cooling for each round. What it has learnt about the moves stays for the next. */
final class Cooling {
    private static final int STEPS_PER_UPDATE = 64;
    /** The end of the budget, in which it only descends. */
    private static final double QUENCH = 0.03;
    /** The passes over all neighbours that a budget must allow for the full first acceptance. */
    private static final double AMPLE_PASSES = 30;
    /** A sum in another order differs by less than this share. */
    private static final double ROUNDING = 1e-13;

    private final Run run;
    private final Neighbourhood neighbourhood;
    private final Roulette roulette;
    private final Thermostat thermostat;
    private final double acceptance;
    private final double cooling;
    private final Solution best;
    private int opening;

    Cooling(Run run) {
        this.run = run;
        neighbourhood = run.space().kind() == SpaceKind.BINARY ? new BitMoves(run) : new OrderMoves(run);
        roulette = new Roulette(neighbourhood.kinds(), run.random());
        thermostat = new Thermostat(run.random());
        acceptance = run.parameters().get(Annealing.ACCEPTANCE);
        cooling = run.parameters().get(Annealing.COOLING);
        best = run.newSolution();
        opening = neighbourhood.opening();
    }

    void search() {
        if (!run.copyStart(best) && best.isFailed() && !run.construct(best)) {
            run.randomize(best);
            run.evaluate(best);
        }
        Walk walk = run.walkFrom(best);
        thermostat.freeze();
        for (; opening > 0; opening--) {
            tryMove(walk, 0);
        }
        while (aimThermostat()) {
            takeSteps(walk);
        }
        thermostat.freeze();
        walk = run.walkFrom(best);
        while (run.isActive()) {
            takeSteps(walk);
        }
    }

    /** Sets the target for this stage of the budget, or returns false where the quench begins. */
    private boolean aimThermostat() {
        double budget = (double) run.evaluations() + (double) run.expectedRemaining();
        double stage = (double) run.evaluations() / Math.max(1, budget);
        double first = acceptance * Math.min(1, budget / neighbourhood.breadth() / AMPLE_PASSES);
        thermostat.aimAt(first * StrictMath.exp(-stage * StrictMath.log(cooling)), budget);
        // Under a time limit, the first few evaluations say nothing of the budget.
        return stage < 1 - QUENCH || (run.remaining() == Run.UNLIMITED && run.progress() < 1 - QUENCH);
    }

    private void takeSteps(Walk walk) {
        for (int step = 0; step < STEPS_PER_UPDATE; step++) {
            int kind = roulette.draw();
            roulette.reward(kind, tryMove(walk, kind));
        }
        roulette.update();
    }

    /** Returns how far the objective moved. */
    private double tryMove(Walk walk, int kind) {
        double rise = rise(neighbourhood.propose(walk, kind), walk.current());
        if (rise == Double.POSITIVE_INFINITY || (rise > 0 && !thermostat.accepts(rise))) {
            return 0;
        }
        walk.accept();
        neighbourhood.accepted(walk.current());
        if (run.compare(walk.current(), best) <= 0) {
            best.copyFrom(walk.current());
        }
        return Math.abs(rise);
    }

    private double rise(Solution neighbour, Solution current) {
        if (!current.isFeasible()) {
            return run.difference(neighbour, current);
        }
        if (!neighbour.isFeasible()) {
            return Double.POSITIVE_INFINITY;
        }
        double rise = neighbour.objective() - current.objective();
        return Math.abs(rise) < ROUNDING * Math.abs(current.objective()) ? 0 : rise;
    }
}
