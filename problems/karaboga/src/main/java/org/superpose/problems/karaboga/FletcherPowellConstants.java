package org.superpose.problems.karaboga;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.superpose.problems.functions.FletcherPowell;
import org.superpose.problems.functions.Matrix;
import org.superpose.problems.functions.Optimum;
import org.superpose.problems.functions.TestFunction;
import org.superpose.problems.functions.Vectors;

/** The paper's constants for Fletcher and Powell's function are lost, so these come from Park and Miller's generator. */
final class FletcherPowellConstants {
    private static final int SIZE = 10;

    private long state = 20090101;

    private FletcherPowellConstants() {}

    /** A smaller dimension takes the top left corners of the matrices and the start of the optimum. */
    static TestFunction function() {
        FletcherPowellConstants generator = new FletcherPowellConstants();
        double[][] a = generator.nextMatrix();
        double[][] b = generator.nextMatrix();
        double[] alpha = Vectors.of(SIZE, i -> generator.nextWithin(31415) / 10000.0);
        return TestFunction.tabulated(
                n -> new FletcherPowell(
                        Matrix.ofRows(Arrays.copyOf(a, n)),
                        Matrix.ofRows(Arrays.copyOf(b, n)),
                        Arrays.copyOf(alpha, n)),
                IntStream.of(2, 5, SIZE)
                        .mapToObj(n -> new Optimum(0, Arrays.copyOf(alpha, n)))
                        .toArray(Optimum[]::new));
    }

    private double[][] nextMatrix() {
        double[][] rows = new double[SIZE][];
        Arrays.setAll(rows, row -> Vectors.of(SIZE, column -> nextWithin(100)));
        return rows;
    }

    private int nextWithin(int bound) {
        state = 16807 * state % Integer.MAX_VALUE;
        return (int) state % (2 * bound + 1) - bound;
    }
}
