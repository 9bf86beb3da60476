package org.superpose.plugins.wsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.superpose.Superpose;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.RepairingEvaluator;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;

/** Replays the worked example of part 1 of the WSA paper through a real run. The figures are the paper's. */
class AppendixBTest {
    private static final double[][] TABLE_A1 = {
        {-3.6492, 1.2766}, {-9.0515, -10.6006}, {14.5633, 7.3967}, {24.2340, 3.2412}, {-30.0833, 3.7657},
        {-17.8308, 18.2644}, {-22.1584, 40.4562}, {14.5718, 42.8438}, {3.7704, 44.0982}, {48.2787, 30.1312}
    };
    private static final double[][] TABLE_A3 = {
        {-3.7770, 1.3213}, {-8.7347, -10.2296}, {14.0536, 7.1378}, {23.3859, 3.3547}, {-29.0305, 3.8975},
        {-17.2068, 17.6252}, {-21.3830, 39.0404}, {14.0618, 41.3445}, {3.9023, 42.5549}, {46.5891, 29.0767}
    };
    private static final double[][] TABLE_A4 = {
        {-3.6448, 1.2751}, {-8.4290, -9.8716}, {13.5618, 6.8880}, {22.5676, 3.4721}, {-28.0146, 4.0339},
        {-16.6047, 17.0085}, {-20.6347, 37.6743}, {13.5698, 39.8977}, {4.0389, 41.0658}, {44.9588, 28.0592}
    };
    private static final int AGENTS = TABLE_A1.length;

    /** Bohachevsky's first function. It "repairs" the first points into those of Table A.1, and records all. */
    private static final class Example implements Problem, RepairingEvaluator {
        private final List<double[]> seen = new ArrayList<>();

        @Override
        public Space space() {
            return RealSpace.box(2, -50, 50);
        }

        @Override
        public Evaluator newEvaluator() {
            return this;
        }

        @Override
        public double repairAndEvaluate(Point point, Evaluation evaluation) {
            if (seen.size() < AGENTS) {
                point.copyFrom(Point.ofReals(TABLE_A1[seen.size()]));
            }
            seen.add(point.reals().clone());
            return evaluate(point, evaluation);
        }

        @Override
        public double evaluate(Point point, Evaluation evaluation) {
            double x = point.reals()[0];
            double y = point.reals()[1];
            return x * x
                    + 2 * y * y
                    - 0.3 * StrictMath.cos(3 * Math.PI * x)
                    - 0.4 * StrictMath.cos(4 * Math.PI * y)
                    + 0.7;
        }
    }

    private final Superpose superpose = Superpose.create();

    @AfterEach
    void close() {
        superpose.close();
    }

    @Test
    void bothIterationsGiveThePrintedPoints() {
        // The best agent moves at random. One seed in sixteen sends it the paper's way both times.
        List<double[]> seen = LongStream.range(0, 200)
                .mapToObj(seed -> replay("nested", seed))
                .filter(points -> isNear(points.get(AGENTS + 1), TABLE_A3[0]))
                .filter(points -> isNear(points.get(2 * AGENTS + 2), TABLE_A4[0]))
                .findFirst()
                .orElseThrow();
        assertThat(seen.get(AGENTS)).containsExactly(new double[] {7.7998, 6.2517}, within(1e-4));
        assertThat(seen.get(2 * AGENTS + 1)).containsExactly(new double[] {7.5340, 6.0329}, within(1e-4));
        for (int i = 0; i < AGENTS; i++) {
            assertThat(seen.get(AGENTS + 1 + i)).containsExactly(TABLE_A3[i], within(1.5e-4));
            assertThat(seen.get(2 * AGENTS + 2 + i)).containsExactly(TABLE_A4[i], within(1.5e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"sum, -0.96920, 33.74964", "mean, -0.27186, 9.46663"})
    void theOtherReadingsGiveOtherTargets(String superposition, double x, double y) {
        assertThat(replay(superposition, 1).get(AGENTS)).containsExactly(new double[] {x, y}, within(1e-5));
    }

    private List<double[]> replay(String superposition, long seed) {
        Example example = new Example();
        superpose
                .solve(example)
                .algorithm("wsa")
                .parameters(Map.of("agents", AGENTS, "phi", 0.0001, "lambda", 1, "superposition", superposition))
                .evaluations(3 * AGENTS + 2)
                .threads(1)
                .seed(seed)
                .run();
        return example.seen;
    }

    private static boolean isNear(double[] point, double[] printed) {
        return Math.abs(point[0] - printed[0]) < 0.01 && Math.abs(point[1] - printed[1]) < 0.01;
    }
}
