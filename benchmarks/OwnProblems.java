import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.superpose.Result;
import org.superpose.Superpose;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.internal.run.Readings;

/**
 * Measures formulas against the same Java code, and a slow program on one thread and on four. From the project's root,
 * once ./superpose has built it:
 *
 * <pre>java -cp 'app/target/superpose/lib/*' benchmarks/OwnProblems.java</pre>
 */
public final class OwnProblems {
    private static final int WARM_UP_ROUNDS = 6;
    private static final int ROUNDS = 9;
    private static final int POINTS = 64;

    /** Keeps the JIT from dropping the evaluations. */
    static double sink;

    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.ROOT);
        Path plugins = Path.of("app/target/superpose/plugins");
        Path file = Files.createTempFile("own-problem", ".yaml");
        try (Superpose superpose = Superpose.builder().pluginFolder(plugins).build()) {
            compare("examples/can.yaml", superpose.open("examples/can.yaml").problem(), OwnProblems::can, 3_000_000);

            Files.writeString(file, sum(30, 30, i -> "(x%s^2 - 10*cos(2*pi*x%<s) + 10)".formatted(i)));
            compare(
                    "Rastrigin, 30 variables",
                    superpose.open("formula:" + file).problem(),
                    OwnProblems::rastrigin,
                    30_000);

            for (int size : new int[] {2, 30, 1000}) {
                Files.writeString(
                        file, sum(size, size - 1, i -> "(100*(x%s - x%s^2)^2 + (1 - x%<s)^2)".formatted(i + 1, i)));
                Problem formula = superpose.open("formula:" + file).problem();
                compare("Rosenbrock, " + size + " variables", formula, OwnProblems::rosenbrock, 20_000_000 / size);
            }
            compareThreads(superpose, file);
        } finally {
            Files.delete(file);
        }
    }

    private static String sum(int variables, int terms, IntFunction<String> term) {
        return IntStream.range(0, variables)
                        .mapToObj(i -> "  x" + i + ": {min: -5, max: 5}\n")
                        .collect(Collectors.joining("", "variables:\n", "minimize: "))
                + IntStream.range(0, terms).mapToObj(term).collect(Collectors.joining(" + "));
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

    private static void compare(String name, Problem problem, Evaluator java, int calls) {
        Evaluator formula = problem.newEvaluator();
        Evaluation evaluation =
                Readings.standalone(new double[problem.constraints().size()], false);
        Random random = new Random(1);
        Point[] points = new Point[POINTS];
        for (int i = 0; i < POINTS; i++) {
            points[i] = problem.space().newPoint();
            problem.space().randomize(points[i], random);
            if (formula.evaluate(points[i], evaluation) != java.evaluate(points[i], evaluation)) {
                throw new AssertionError(name + " differs from its Java code at " + points[i]);
            }
        }
        double[] formulaNanos = new double[ROUNDS];
        double[] javaNanos = new double[ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            formulaNanos[Math.max(0, round)] = nanosPerCall(formula, points, evaluation, calls);
            javaNanos[Math.max(0, round)] = nanosPerCall(java, points, evaluation, calls);
        }
        System.out.printf(
                "%-28s formula %7.1f ns, Java %7.1f ns: %.2f of Java's speed%n",
                name, median(formulaNanos), median(javaNanos), median(javaNanos) / median(formulaNanos));
    }

    private static double nanosPerCall(Evaluator evaluator, Point[] points, Evaluation evaluation, int calls) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        double sum = 0;
        for (int i = 0; i < calls; i++) {
            sum += evaluator.evaluate(points[i % POINTS], evaluation);
        }
        sink += sum;
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / calls;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static void compareThreads(Superpose superpose, Path file) throws IOException {
        Files.writeString(file, """
                variables: {x: {min: -5, max: 5}, y: {min: -5, max: 5}}
                command:
                  - python3
                  - -c
                  - |
                    import json, sys, time
                    for line in sys.stdin:
                        time.sleep(0.01)
                        print(sum(v * v for v in json.loads(line).values()), flush=True)
                """);
        Result[] results = IntStream.of(1, 4)
                .mapToObj(threads -> superpose
                        .solve("exec:" + file)
                        .algorithm("wsa")
                        .evaluations(1000)
                        .seed(1)
                        .threads(threads)
                        .run())
                .toArray(Result[]::new);
        System.out.printf(
                "wsa, 1,000 evaluations of 10 ms: %.2f s on one thread, %.2f s on four: %.2f times as fast, %s result%n",
                results[0].seconds(),
                results[1].seconds(),
                results[0].seconds() / results[1].seconds(),
                results[0].point().equals(results[1].point()) ? "the same" : "ANOTHER");
    }
}
