package org.superpose.plugins.cmaes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CholeskyTest {
    private static final double[][] MATRIX = {{4, 12, -16}, {12, 37, -43}, {-16, -43, 98}};

    private final Cholesky factor = new Cholesky(3);

    @Test
    void multipliesByTheKnownFactorAndSolves() {
        assertThat(factor.factorise(MATRIX, 0)).isTrue();
        double[] firstColumn = new double[3];
        factor.multiply(new double[] {1, 0, 0}, firstColumn);
        assertThat(firstColumn).containsExactly(new double[] {2, 6, -8}, within(1e-12));
        double[] rowSums = {0, 6, 39};
        factor.solve(rowSums);
        assertThat(rowSums).containsExactly(new double[] {1, 1, 1}, within(1e-10));
    }

    @Test
    void refusesAMatrixThatIsNotPositiveDefinite() {
        assertThat(factor.factorise(MATRIX, -1)).isFalse();
    }
}
