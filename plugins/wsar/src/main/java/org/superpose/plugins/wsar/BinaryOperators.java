package org.superpose.plugins.wsar;

import java.util.random.RandomGenerator;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.Point;

/** WSAR on bit strings, which the thesis calls bWSA. It has no repulsion. */
final class BinaryOperators implements Operators {
    private final Run run;
    private final RandomGenerator random;
    private final RankWeights weights;
    private final double phi;
    private final double crossover;
    private double step;

    BinaryOperators(Run run, RankWeights weights) {
        this.run = run;
        this.weights = weights;
        random = run.random();
        phi = run.parameters().get(Settings.PHI);
        crossover = run.parameters().get(Settings.CROSSOVER);
        step = run.parameters().get(Settings.STEP);
    }

    @Override
    public boolean repels() {
        return false;
    }

    @Override
    public void superpose(Solution[] ranked, Point into) {
        boolean[] bits = into.bits();
        for (int j = 0; j < bits.length; j++) {
            bits[j] = ranked[weights.draw()].bits()[j];
        }
    }

    @Override
    public void move(int index, Solution solution, Solution attractor, Solution repeller) {
        if (isAttracted(solution, attractor)) {
            crossOver(solution.bits(), attractor.bits());
        } else {
            walk(solution.bits());
        }
    }

    private boolean isAttracted(Solution solution, Solution attractor) {
        int order = run.compare(solution, attractor);
        // A tie walks: if it crossed over, a converged population would never move again.
        return order > 0 || (order < 0 && random.nextDouble() < StrictMath.exp(run.difference(solution, attractor)));
    }

    private void crossOver(boolean[] bits, boolean[] attractor) {
        for (int j = 0; j < bits.length; j++) {
            if (bits[j] != attractor[j] && random.nextDouble() < crossover) {
                bits[j] = attractor[j];
            }
        }
    }

    private void walk(boolean[] bits) {
        for (int left = Math.max(1, (int) Math.ceil(step * bits.length)); left > 0; left--) {
            bits[random.nextInt(bits.length)] ^= true;
        }
    }

    @Override
    public void updateStep(double damping) {
        step *= 1 - phi * damping;
    }
}
