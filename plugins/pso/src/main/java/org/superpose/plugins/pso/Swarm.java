package org.superpose.plugins.pso;

import java.util.random.RandomGenerator;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** The particles of one run. */
final class Swarm {
    private static final double REBOUND = -0.5;

    private final Run run;
    private final RealSpace space;
    private final double inertia;
    private final double cognitive;
    private final double social;
    private final boolean ring;
    private final Solution[] positions;
    private final Solution[] bests;
    private final double[][] velocities;

    Swarm(Run run) {
        this.run = run;
        space = run.space().asReal();
        inertia = run.parameters().get(ParticleSwarm.INERTIA);
        cognitive = run.parameters().get(ParticleSwarm.COGNITIVE);
        social = run.parameters().get(ParticleSwarm.SOCIAL);
        ring = run.parameters().get(ParticleSwarm.TOPOLOGY) == ParticleSwarm.Topology.RING;
        bests = run.firstPopulation(run.parameters().get(ParticleSwarm.PARTICLES));
        positions = run.newSolutions(bests.length);
        velocities = new double[bests.length][space.size()];
        for (int i = 0; i < bests.length; i++) {
            // Each particle sets off at half the way to a second random point.
            run.randomize(positions[i]);
            for (int j = 0; j < space.size(); j++) {
                velocities[i][j] = (positions[i].reals()[j] - bests[i].reals()[j]) / 2;
            }
            positions[i].copyFrom(bests[i]);
        }
    }

    /** Moves and evaluates every particle once. */
    void fly() {
        int count = positions.length;
        Solution leader = bests[0];
        for (int i = 1; i < count && !ring; i++) {
            leader = better(leader, bests[i]);
        }
        for (int i = 0; i < count; i++) {
            if (ring) {
                leader = better(better(bests[i], bests[(i + 1) % count]), bests[(i + count - 1) % count]);
            }
            move(positions[i].reals(), velocities[i], bests[i].reals(), leader.reals());
        }
        run.evaluate(positions);
        for (int i = 0; i < count; i++) {
            if (run.compare(positions[i], bests[i]) <= 0) {
                bests[i].copyFrom(positions[i]);
            }
        }
        run.endIteration(bests);
    }

    private Solution better(Solution first, Solution second) {
        return run.compare(second, first) < 0 ? second : first;
    }

    private void move(double[] x, double[] velocity, double[] own, double[] leader) {
        RandomGenerator random = run.random();
        for (int j = 0; j < x.length; j++) {
            double speed = inertia * velocity[j]
                    + cognitive * random.nextDouble() * (own[j] - x[j])
                    + social * random.nextDouble() * (leader[j] - x[j]);
            double aim = x[j] + speed;
            x[j] = space.clamp(j, aim);
            velocity[j] = x[j] == aim ? speed : REBOUND * speed;
        }
    }
}
