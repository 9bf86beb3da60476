package org.superpose.testkit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.superpose.Judgement;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;
import org.superpose.api.text.TextFile;

/** Holds a continuous family to its table in {@code shared/oracles}, where each problem's first row is its optimum. */
public final class Oracle implements AfterAllCallback {
    private static final int STEPS_NEAR_THE_OPTIMUM = 150;
    private static final int POINTS_IN_A_SHIFTED_BOX = 100;
    private static final double[] SHIFTS = {-0.3, -0.03, 0.05, 0.1};

    private final String family;
    private final String table;
    private final Superpose superpose = Superpose.builder()
            .dataFolder(Prerequisites.root().resolveSibling("shared/data"))
            .build();

    public Oracle(String family, String table) {
        this.family = family;
        this.table = table;
    }

    @Override
    public void afterAll(ExtensionContext context) {
        superpose.close();
    }

    public Superpose superpose() {
        return superpose;
    }

    /** Opens a problem that may need {@code shared/data}. */
    public Problem open(String name) {
        Prerequisites.shared("data");
        return superpose.open(family + ":" + name).problem();
    }

    /** Checks that the family has just the table's problems, each with its values and with nothing past its optimum. */
    public Stream<DynamicTest> values() {
        Map<String, List<List<String>>> rows = rowsByProblem();
        assertEquals(rows.keySet(), Set.copyOf(superpose.expand(family + ":all")));
        return rows.entrySet().stream()
                .map(entry ->
                        DynamicTest.dynamicTest(entry.getKey(), () -> checkValues(entry.getKey(), entry.getValue())));
    }

    /** Checks that a shift moves the optimum and uncovers nothing better, or is refused as the optimum leaves the box. */
    public Stream<DynamicTest> shifts() {
        return rowsByProblem().values().stream()
                .map(rows -> rows.get(0))
                .map(optimum -> DynamicTest.dynamicTest(
                        optimum.get(0) + " shifted",
                        () -> Arrays.stream(SHIFTS).forEach(shift -> checkShift(optimum, shift))));
    }

    private Map<String, List<List<String>>> rowsByProblem() {
        return TextFile.read(Prerequisites.shared("oracles/" + table))
                .text()
                .lines()
                .filter(line -> line.startsWith(family + ":"))
                .map(line -> List.of(line.split("\t", -1)))
                .collect(Collectors.groupingBy(row -> row.get(0), LinkedHashMap::new, Collectors.toList()));
    }

    private void checkValues(String id, List<List<String>> rows) {
        Problem problem = superpose.open(id).problem();
        for (List<String> row : rows) {
            Judgement judged = judge(problem, numbers(row.get(1)));
            assertClose(Double.parseDouble(row.get(2)), judged.objective(), 1e-9);
            double[] constraints = row.size() > 3 ? numbers(row.get(3)) : new double[0];
            assertEquals(constraints.length, judged.constraints().length);
            for (int i = 0; i < constraints.length; i++) {
                assertClose(constraints[i], judged.constraints()[i], 1e-8);
            }
        }
        double[] optimum = numbers(rows.get(0).get(1));
        assertClose(Double.parseDouble(rows.get(0).get(2)), problem.bestKnown().orElseThrow(), 1e-9);
        assertTrue(isInside(problem, optimum), "the optimum lies outside the box");
        Random random = new Random(1);
        for (int step = 0; step < STEPS_NEAR_THE_OPTIMUM; step++) {
            double size = StrictMath.pow(10, -1 - 15.0 * step / STEPS_NEAR_THE_OPTIMUM);
            assertNoBetterThanOptimum(
                    problem,
                    Arrays.stream(optimum)
                            .map(x -> x + size * random.nextGaussian())
                            .toArray());
        }
    }

    private void checkShift(List<String> optimum, double shift) {
        String id = optimum.get(0);
        Problem plain = superpose.open(id).problem();
        RealSpace box = plain.space().asReal();
        double[] moved = numbers(optimum.get(1));
        Arrays.setAll(moved, i -> moved[i] + shift * (box.upper(i) - box.lower(i)));
        if (!isInside(plain, moved)) {
            assertThrows(InputException.class, () -> superpose.open(id, Map.of("shift", shift)));
            return;
        }
        Problem shifted = superpose.open(id, Map.of("shift", shift)).problem();
        assertEquals(plain.bestKnown(), shifted.bestKnown());
        assertClose(Double.parseDouble(optimum.get(2)), judge(shifted, moved).objective(), 1e-6);
        Random random = new Random(1);
        for (int trial = 0; trial < POINTS_IN_A_SHIFTED_BOX; trial++) {
            // One coordinate at a time, for a point that is random in all would be bad in any case.
            double[] x = moved.clone();
            int i = random.nextInt(x.length);
            x[i] = random.nextDouble(box.lower(i), box.upper(i));
            assertNoBetterThanOptimum(shifted, x);
        }
    }

    private void assertNoBetterThanOptimum(Problem problem, double[] x) {
        Judgement judged = judge(problem, x);
        double optimum = problem.bestKnown().orElseThrow();
        assertTrue(
                Double.isFinite(judged.objective()) || !isInside(problem, x),
                () -> "undefined at " + Arrays.toString(x));
        assertTrue(
                !judged.feasible() || problem.sense().signed(judged.objective() - optimum) >= 0,
                () -> judged.objective() + " beats the optimum " + optimum + " at " + Arrays.toString(x));
    }

    private Judgement judge(Problem problem, double[] x) {
        return superpose.evaluateWithoutNoise(problem, Point.ofReals(x));
    }

    private static boolean isInside(Problem problem, double[] x) {
        List<Variable> variables = problem.space().asReal().variables();
        return IntStream.range(0, x.length).allMatch(i -> variables.get(i).contains(x[i]));
    }

    private static void assertClose(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.max(1, Math.abs(expected)));
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
