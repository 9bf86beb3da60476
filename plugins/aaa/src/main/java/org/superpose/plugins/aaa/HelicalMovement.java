package org.superpose.plugins.aaa;

import java.util.random.RandomGenerator;
import org.superpose.api.Parameters;
import org.superpose.api.Trigonometry;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** Lets a colony swim around better ones until its energy is spent. */
final class HelicalMovement {
    private final Run run;
    private final RealSpace box;
    private final RandomGenerator random;
    private final Solution[] colonies;
    private final Solution candidate;
    private final Urn contestants;
    private final Urn variables;
    private final double shear;
    private final double energyLoss;
    private final int tournament;
    private final boolean movesAtZero;
    private final boolean acceptsEqual;

    HelicalMovement(Run run, Solution[] colonies) {
        Parameters parameters = run.parameters();
        this.run = run;
        this.colonies = colonies;
        box = run.space().asReal();
        random = run.random();
        candidate = run.newSolution();
        contestants = new Urn(colonies.length, random);
        variables = new Urn(box.size(), random);
        shear = parameters.get(Aaa.SHEAR);
        energyLoss = parameters.get(Aaa.ENERGY_LOSS);
        tournament = parameters.get(Aaa.TOURNAMENT);
        movesAtZero = parameters.get(Aaa.MOVE_AT_ZERO);
        acceptsEqual = parameters.get(Aaa.ACCEPT_EQUAL);
    }

    /** Returns whether any of the colony's moves succeeded. */
    boolean swim(int colony, double energy, double friction) {
        boolean fed = false;
        double left = energy;
        while (left > 0 || (left == 0 && movesAtZero)) {
            boolean succeeded = tryMove(colonies[colony], chooseLight(colony), shear - friction);
            left -= succeeded ? energyLoss / 2 : energyLoss;
            fed |= succeeded;
        }
        return fed;
    }

    /** Returns the winner of a tournament, which is held again if the swimmer itself wins. */
    private Solution chooseLight(int swimmer) {
        int winner;
        do {
            winner = contestants.first();
            for (int drawn = 1; drawn < tournament; drawn++) {
                int rival = contestants.next();
                winner = run.compare(colonies[rival], colonies[winner]) < 0 ? rival : winner;
            }
        } while (winner == swimmer);
        return colonies[winner];
    }

    private boolean tryMove(Solution colony, Solution light, double force) {
        candidate.copyFrom(colony);
        shift(variables.first(), light, force * (2 * random.nextDouble() - 1));
        if (box.size() >= 3) {
            shift(variables.next(), light, force * Trigonometry.cos(randomAngle()));
        }
        if (box.size() >= 2) {
            shift(variables.next(), light, force * Trigonometry.sin(randomAngle()));
        }
        run.evaluate(candidate);
        int order = run.compare(candidate, colony);
        boolean succeeded = order < 0 || (order == 0 && acceptsEqual);
        if (succeeded) {
            colony.copyFrom(candidate);
        }
        return succeeded;
    }

    private void shift(int variable, Solution light, double share) {
        double[] x = candidate.reals();
        x[variable] = box.clamp(variable, x[variable] + (light.reals()[variable] - x[variable]) * share);
    }

    private double randomAngle() {
        return 2 * Math.PI * random.nextDouble();
    }
}
