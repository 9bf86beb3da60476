package org.superpose.problems.formula;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.api.text.TextFile;
import org.superpose.api.text.YamlNode;
import org.superpose.internal.run.Readings;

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
        double[] constraints = new double[problem.constraints().size()];
        double objective = problem.newEvaluator().evaluate(Point.ofReals(x), Readings.standalone(constraints, false));
        return DoubleStream.concat(DoubleStream.of(objective), Arrays.stream(constraints))
                .toArray();
    }

    static double compute(String formula, double x, double y) {
        return evaluate(read(minimizing(formula)), x, y)[0];
    }
}
