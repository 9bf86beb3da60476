package org.superpose.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.internal.run.Readings;

/** Formulas against the same Java code, and a slow program on four threads against one. */
final class OwnProblems {
    private static final int POINTS = 64;
    private static final String SLEEPER = """
            variables: {x: {min: -5, max: 5}, y: {min: -5, max: 5}}
            command:
              - python3
              - -c
              - |
                import json, sys, time
                for line in sys.stdin:
                    time.sleep(0.01)
                    print(sum(v * v for v in json.loads(line).values()), flush=True)
            """;

    private OwnProblems() {}

    static void formulas(Lab lab) throws IOException {
        Report report = lab.report();
        report.table("A formula against the same Java code", "", "formula, ns", "Java, ns", "share of Java's speed");
        List<Spread> shares = new ArrayList<>();
        shares.add(compare(report, "`examples/can.yaml`", lab.open("examples/can.yaml"), OwnProblems::can, 3_000_000));
        Problem rastrigin = lab.open("formula", ".yaml", Instances.rastrigin(30));
        shares.add(compare(report, "Rastrigin, 30 variables", rastrigin, OwnProblems::rastrigin, 30_000));
        for (int size : new int[] {2, 30, 1000}) {
            Problem rosenbrock = lab.open("formula", ".yaml", Instances.rosenbrock(size));
            shares.add(compare(
                    report,
                    "Rosenbrock, " + size + " variables",
                    rosenbrock,
                    OwnProblems::rosenbrock,
                    20_000_000 / size));
        }
        report.atLeast(
                "the slowest formula: share of Java's speed",
                1.0 / 3,
                Collections.min(shares, Comparator.comparingDouble(Spread::median)));
    }

    static void slowProgram(Lab lab) throws IOException {
        Problem program = lab.open("exec", ".yaml", SLEEPER);
        Contestant one = lab.ours("wsa", program, solve -> solve.evaluations(800));
        Contestant four =
                lab.ours("wsa", program, solve -> solve.evaluations(800).threads(4));
        Race race = new Race(List.of(one, four), 0, 1);
        Spread gain = race.ratio(one, four, Lap::wallSeconds);
        boolean same = race.of(one, Lap::objective).equals(race.of(four, Lap::objective));
        lab.report()
                .target(
                        "`wsa`, a program that sleeps 10 ms: speed on four threads over one",
                        "at least 2.5, with the same result",
                        gain,
                        same && gain.median() >= 2.5);
    }

    private static Spread compare(Report report, String name, Problem problem, Evaluator code, int calls) {
        Evaluator compiled = problem.newEvaluator();
        Evaluation evaluation =
                Readings.standalone(new double[problem.constraints().size()], false);
        Random random = new Random(1);
        Point[] points = new Point[POINTS];
        for (int i = 0; i < POINTS; i++) {
            points[i] = problem.space().newPoint();
            problem.space().randomize(points[i], random);
            if (compiled.evaluate(points[i], evaluation) != code.evaluate(points[i], evaluation)) {
                throw new IllegalStateException(name + " differs from its Java code at " + points[i]);
            }
        }
        Contestant formula = new Contestant("formula", seed -> call(compiled, points, evaluation, calls));
        Contestant java = new Contestant("Java", seed -> call(code, points, evaluation, calls));
        Race race = new Race(List.of(formula, java), 6, 9);
        Spread share = race.ratio(formula, java, Lap::cpuRate);
        report.row(
                name,
                1e9 / race.of(formula, Lap::cpuRate).median(),
                1e9 / race.of(java, Lap::cpuRate).median(),
                share);
        return share;
    }

    private static Outcome call(Evaluator evaluator, Point[] points, Evaluation evaluation, int calls) {
        double sum = 0;
        for (int i = 0; i < calls; i++) {
            sum += evaluator.evaluate(points[i % POINTS], evaluation);
        }
        return new Outcome(calls, sum);
    }

    private static double can(Point point, Evaluation evaluation) {
        double[] x = point.reals();
        double r = x[0];
        double h = x[1];
        evaluation.setConstraint(0, 330 - Math.PI * (r * r) * h);
        evaluation.setConstraint(1, 0.2 - x[3] * (1 + x[2]));
        return (2 * Math.PI * (r * r) + 2 * Math.PI * r * h) * x[3] * x[4] + 3 * x[2];
    }

    private static double rastrigin(Point point, Evaluation evaluation) {
        double sum = 0;
        for (double x : point.reals()) {
            sum += x * x - 10 * StrictMath.cos(2 * Math.PI * x) + 10;
        }
        return sum;
    }

    private static double rosenbrock(Point point, Evaluation evaluation) {
        double[] x = point.reals();
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            double valley = x[i + 1] - x[i] * x[i];
            sum += 100 * (valley * valley) + (1 - x[i]) * (1 - x[i]);
        }
        return sum;
    }
}
