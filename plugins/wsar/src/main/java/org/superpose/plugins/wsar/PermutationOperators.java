package org.superpose.plugins.wsar;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.superpose.api.Trigonometry;
import org.superpose.api.search.Move;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.Point;

/** WSAR on permutations, which the thesis calls cWSA. Each solution carries a step that makes a Levy flight. */
final class PermutationOperators implements Operators {
    private final Run run;
    private final RandomGenerator random;
    private final int size;
    private final double eta;
    private final double[] steps;
    private final Move walk;
    private final OrderSuperposition superposition;
    private final LinearOrderCrossover crossover;

    PermutationOperators(Run run, RankWeights weights) {
        this.run = run;
        random = run.random();
        size = run.space().size();
        eta = run.parameters().get(Settings.ETA);
        steps = new double[run.parameters().get(Settings.SOLUTIONS)];
        Arrays.fill(steps, 1);
        walk = run.move(Settings.MOVES);
        superposition = new OrderSuperposition(size, weights, random);
        crossover = new LinearOrderCrossover(size);
    }

    /** Returns how far a Levy flight goes, from two uniform draws of which the first is above 0. */
    static double levyFlight(double eta, double lengthDraw, double angleDraw) {
        return StrictMath.exp(-StrictMath.log(lengthDraw) / eta) * Trigonometry.cos(2 * Math.PI * angleDraw);
    }

    @Override
    public void superpose(Solution[] ranked, Point into) {
        superposition.fill(ranked, into.order());
    }

    @Override
    public void move(int index, Solution solution, Solution attractor, Solution repeller) {
        steps[index] = Math.abs(steps[index] + levyFlight(eta, 1 - random.nextDouble(), random.nextDouble())) % size;
        int length = Math.max(1, (int) Math.ceil(steps[index]));
        if (run.compare(solution, attractor) > 0) {
            int start = random.nextInt(size - length + 1);
            crossover.apply(solution.order(), attractor.order(), repeller.order(), start, start + length);
        } else {
            walk.apply(solution.point(), length, random);
        }
    }
}
