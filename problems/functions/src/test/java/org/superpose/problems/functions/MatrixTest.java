package org.superpose.problems.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 5, 13, 50})
    void aProductHasTheBitsOfThePlainLoop(int n) {
        Random random = new Random(n);
        double[][] rows =
                Stream.generate(() -> random.doubles(n).toArray()).limit(n).toArray(double[][]::new);
        double[] vector = random.doubles(n, -1, 1).toArray();
        double[] expected = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                expected[i] += rows[i][j] * vector[j];
            }
        }
        assertThat(Transform.rotate(Matrix.ofRows(rows)).apply(vector)).containsExactly(expected);
    }
}
