package org.superpose.problems.cec2005;

import java.util.Arrays;
import java.util.function.Supplier;
import org.superpose.problems.functions.BasicFunction;
import org.superpose.problems.functions.CecData;
import org.superpose.problems.functions.FletcherPowell;
import org.superpose.problems.functions.Matrix;
import org.superpose.problems.functions.NumberFile;
import org.superpose.problems.functions.Transform;

/** Builds f1 to f14, without their bias. This suite multiplies a row vector by a matrix, hence the transposes. */
final class SingleFunctions {
    /** The files of f5 and f12 hold matrices of this size, of which a dimension takes the top left corner. */
    private static final int STORED_SIZE = 100;

    private final CecData data;
    private final int n;

    SingleFunctions(CecData data) {
        this.data = data;
        this.n = data.dimension();
    }

    /** The function's own optimum, which has the given coordinate throughout, moves to the file's centre. */
    Supplier<NoisyFormula> shifted(BasicFunction function, String centreFile, double ownOptimum) {
        double[] centre = data.file(centreFile).vector(0);
        return () -> {
            Transform shift = Transform.shift(centre);
            Transform moved = ownOptimum == 0 ? shift : shift.then(Transform.affine(n, 1, ownOptimum));
            return NoisyFormula.of(moved.into(function.formula(n)));
        };
    }

    Supplier<NoisyFormula> rotated(BasicFunction function, String centreFile, String matrixFile) {
        return rotated(function, data.file(centreFile).vector(0), matrixFile);
    }

    private Supplier<NoisyFormula> rotated(BasicFunction function, double[] centre, String matrixFile) {
        return placed(
                function, centre, data.fileOfDimension(matrixFile).matrix(0).transposed());
    }

    private Supplier<NoisyFormula> placed(BasicFunction function, double[] centre, Matrix matrix) {
        return () -> NoisyFormula.of(
                Transform.shift(centre).then(Transform.rotate(matrix)).into(function.formula(n)));
    }

    /** Schwefel's problem 2.6, with its optimum on the bounds. */
    Supplier<NoisyFormula> largestResidual() {
        NumberFile file = data.file("schwefel_206_data");
        double[] centre = file.vector(0);
        // At D = 2 the two ranges overlap, and the second wins.
        Arrays.fill(centre, 0, (n + 3) / 4, -100);
        Arrays.fill(centre, 3 * n / 4 - 1, n, 100);
        return placed(BasicFunction.LARGEST_MAGNITUDE, centre, file.matrix(1));
    }

    Supplier<NoisyFormula> ackleyOnBounds() {
        double[] centre = data.file("ackley_func_data").vector(0);
        for (int i = 0; i + 1 < n; i += 2) {
            centre[i] = -32;
        }
        return rotated(BasicFunction.ACKLEY, centre, "ackley_M");
    }

    Supplier<NoisyFormula> fletcherPowell() {
        NumberFile file = data.file("schwefel_213_data");
        Matrix a = file.matrix(0);
        Matrix b = file.matrix(STORED_SIZE);
        double[] optimum = file.vector(2 * STORED_SIZE);
        return () -> NoisyFormula.of(new FletcherPowell(a, b, optimum));
    }
}
