package org.superpose.plugins.wsa;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.superpose.api.Parameters;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** The agents of one run, and WSA's iteration on them. */
final class Swarm {
    private final Run run;
    private final RealSpace box;
    private final RandomGenerator random;
    private final double[] shares;
    private final StepLength stepLength;
    private final boolean signed;
    private final boolean keepsWorse;
    private final Solution[] agents;
    private final Solution[] moved;
    private final Solution target;
    private final int[] ranking;
    /** The handler judges the agents and the target together, the target last. */
    private final Solution[] agentsAndTarget;

    private final double[] fitness;
    private final double[] direction;

    /** Draws and evaluates the agents. */
    Swarm(Run run) {
        Parameters parameters = run.parameters();
        int size = parameters.get(Wsa.AGENTS);
        this.run = run;
        box = run.space().asReal();
        random = run.random();
        shares = parameters.get(Wsa.SUPERPOSITION).shares(size, parameters.get(Wsa.TAU));
        stepLength = new StepLength(parameters);
        signed = parameters.get(Wsa.SCALE) == Wsa.Scale.SIGNED;
        keepsWorse = parameters.get(Wsa.ACCEPTANCE) == Wsa.Acceptance.ALWAYS;
        agents = run.firstPopulation(size);
        moved = run.newSolutions(size);
        target = run.newSolution();
        ranking = new int[size];
        agentsAndTarget = Arrays.copyOf(agents, size + 1);
        agentsAndTarget[size] = target;
        fitness = new double[size + 1];
        direction = new double[box.size()];
        if (parameters.get(Wsa.START) == Wsa.Start.FEASIBLE) {
            redrawUntilFeasible();
        }
    }

    private void redrawUntilFeasible() {
        Solution[] redrawn = agents.clone();
        int count;
        do {
            count = 0;
            for (Solution agent : agents) {
                if (!agent.isFeasible()) {
                    run.randomize(agent);
                    redrawn[count++] = agent;
                }
            }
            run.evaluate(redrawn, count);
        } while (count > 0);
    }

    void iterate() {
        formTarget();
        moveAgents(stepLength.next(random));
        keepMoves();
        run.endIteration(agents);
    }

    private void formTarget() {
        run.rank(agents, agents.length, ranking);
        double[] sum = target.reals();
        Arrays.fill(sum, 0);
        for (int rank = 0; rank < agents.length; rank++) {
            double[] x = agents[ranking[rank]].reals();
            double share = shares[rank];
            for (int j = 0; j < sum.length; j++) {
                sum[j] += share * x[j];
            }
        }
        clamp(sum);
        run.evaluate(target);
    }

    private void moveAgents(double step) {
        run.fitness(agentsAndTarget, fitness);
        for (int i = 0; i < agents.length; i++) {
            if (headsForTarget(fitness[i], fitness[agents.length])) {
                aimAtTarget(agents[i].reals());
            } else {
                aimAtRandom();
            }
            advance(agents[i].reals(), step, moved[i].reals());
        }
        run.evaluate(moved);
    }

    private boolean headsForTarget(double ofAgent, double ofTarget) {
        return ofAgent >= ofTarget || random.nextDouble() < StrictMath.exp(ofAgent - ofTarget);
    }

    private void aimAtTarget(double[] x) {
        double[] goal = target.reals();
        for (int j = 0; j < x.length; j++) {
            direction[j] = Math.signum(goal[j] - x[j]);
        }
    }

    private void aimAtRandom() {
        for (int j = 0; j < direction.length; j++) {
            direction[j] = 2 * random.nextInt(2) - 1;
        }
    }

    private void advance(double[] x, double step, double[] into) {
        for (int j = 0; j < x.length; j++) {
            into[j] = x[j] + step * direction[j] * (signed ? x[j] : Math.abs(x[j]));
        }
        clamp(into);
    }

    private void keepMoves() {
        for (int i = 0; i < agents.length; i++) {
            if (keepsWorse || run.compare(moved[i], agents[i]) < 0) {
                agents[i].copyFrom(moved[i]);
            }
        }
    }

    private void clamp(double[] x) {
        for (int j = 0; j < x.length; j++) {
            x[j] = box.clamp(j, x[j]);
        }
    }
}
