package org.superpose.plugins.wsar;

import java.util.random.RandomGenerator;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;

/** WSAR on real vectors. */
final class RealOperators implements Operators {
    private final Run run;
    private final RealSpace box;
    private final RandomGenerator random;
    private final RankWeights weights;
    private final double phi;
    private final double lambda;
    private double step;

    RealOperators(Run run, RankWeights weights) {
        this.run = run;
        this.weights = weights;
        box = run.space().asReal();
        random = run.random();
        phi = run.parameters().get(Settings.PHI);
        lambda = run.parameters().get(Settings.LAMBDA);
        step = run.parameters().get(Settings.STEP);
    }

    @Override
    public void superpose(Solution[] ranked, Point into) {
        double[] x = into.reals();
        for (int j = 0; j < x.length; j++) {
            x[j] = ranked[weights.draw()].reals()[j];
        }
    }

    @Override
    public void move(int index, Solution solution, Solution attractor, Solution repeller) {
        if (run.compare(solution, attractor) > 0) {
            attractAndRepel(solution.reals(), attractor.reals(), repeller.reals());
        } else {
            walk(solution.reals());
        }
    }

    private void attractAndRepel(double[] x, double[] attractor, double[] repeller) {
        double attraction = random.nextDouble();
        double repulsion = random.nextDouble();
        for (int j = 0; j < x.length; j++) {
            // The absolute value ties the move to the origin, but it is what the thesis has.
            double size = Math.abs(x[j]);
            x[j] = box.clamp(j, x[j] + attraction * (attractor[j] - size) - repulsion * (repeller[j] - size));
        }
    }

    private void walk(double[] x) {
        for (int j = 0; j < x.length; j++) {
            x[j] = box.clamp(j, x[j] + step * (2 * random.nextDouble() - 1) * x[j]);
        }
    }

    @Override
    public void updateStep(double damping) {
        step *= random.nextDouble() < lambda ? 1 - phi * damping : 1 + phi * damping;
    }
}
