package org.superpose.problems.engineering;

import java.util.stream.IntStream;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/** Problem g01 of CEC2006: a concave quadratic of 13 variables under nine linear constraints. */
final class G01 {
    static final Design DESIGN = new Design(
            "g01",
            "objective",
            RealSpace.of(IntStream.rangeClosed(1, 13)
                    .mapToObj(i -> Variable.continuous("x" + i, 0, i >= 10 && i <= 12 ? 100 : 1))
                    .toList()),
            IntStream.rangeClosed(1, 9).mapToObj(i -> "g" + i).toList(),
            -15,
            G01::objective);

    private G01() {}

    private static double objective(Point point, Evaluation evaluation) {
        double[] x = point.reals();
        evaluation.setConstraint(0, 2 * x[0] + 2 * x[1] + x[9] + x[10] - 10);
        evaluation.setConstraint(1, 2 * x[0] + 2 * x[2] + x[9] + x[11] - 10);
        evaluation.setConstraint(2, 2 * x[1] + 2 * x[2] + x[10] + x[11] - 10);
        for (int i = 0; i < 3; i++) {
            evaluation.setConstraint(3 + i, x[9 + i] - 8 * x[i]);
            evaluation.setConstraint(6 + i, x[9 + i] - 2 * x[3 + 2 * i] - x[4 + 2 * i]);
        }
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += i < 4 ? 5 * x[i] * (1 - x[i]) : -x[i];
        }
        return sum;
    }
}
