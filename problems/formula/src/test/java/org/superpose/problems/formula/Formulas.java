package org.superpose.problems.formula;

import java.util.Optional;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.api.text.TextFile;
import org.superpose.api.text.YamlNode;

/** Evaluates formula files that are given as text. */
final class Formulas {
    private Formulas() {}

    static Problem read(String yaml) {
        return FormulaFile.read(YamlNode.parse(TextFile.of("p.yaml", yaml)), Optional.empty());
    }

    /** Returns a file of the variables x and y whose objective starts at line 2, column 11. */
    static String minimizing(String formula) {
        return "variables: {x: {min: -9, max: 9}, y: {min: -9, max: 9}}\nminimize: " + formula + "\n";
    }

    /** Returns the objective, then the constraints' values. */
    static double[] evaluate(Problem problem, double... x) {
        double[] values = new double[1 + problem.constraints().size()];
        values[0] = problem.newEvaluator().evaluate(Point.ofReals(x), new Evaluation() {
            @Override
            public void setConstraint(int index, double value) {
                values[index + 1] = value;
            }

            @Override
            public double gaussianNoise() {
                return 0;
            }

            @Override
            public double uniformNoise() {
                return 0;
            }

            @Override
            public boolean isCancelled() {
                return false;
            }
        });
        return values;
    }

    static double compute(String formula, double x, double y) {
        return evaluate(read(minimizing(formula)), x, y)[0];
    }
}
