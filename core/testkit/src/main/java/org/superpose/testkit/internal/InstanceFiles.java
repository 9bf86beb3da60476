package org.superpose.testkit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.superpose.Judgement;
import org.superpose.NamedProblem;
import org.superpose.Result;
import org.superpose.Superpose;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.Point;
import org.superpose.api.space.SpaceKind;
import org.superpose.api.text.TextFile;
import org.superpose.internal.run.Readings;

/** Lets a family's tests open text as a user's file, and holds what every reader of instances must pass. */
public final class InstanceFiles implements AfterAllCallback {
    private static final int FUZZ_ROUNDS = Integer.getInteger("superpose.fuzz", 400);
    private static final int POINTS_COMPARED = 5;

    private static final class StartOnly implements Algorithm {
        @Override
        public Description description() {
            return Description.of("start", "Builds the problem's start");
        }

        @Override
        public void search(Run run) {
            run.construct(run.newSolution());
        }
    }

    private final String family;
    private final Superpose superpose;
    private final Path file;

    public InstanceFiles(String family) {
        this.family = family;
        this.superpose = Checks.equip(Superpose.builder())
                .dataFolder(Prerequisites.root().resolveSibling("shared/data"))
                .extension(new StartOnly())
                .build();
        try {
            this.file = Files.createTempFile("week 12 ", ".txt");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        superpose.close();
        Files.delete(file);
    }

    /** Returns what an evaluator needs outside a run, with room for one constraint. */
    public static Evaluation evaluation() {
        return Readings.standalone(new double[1], false);
    }

    public Superpose superpose() {
        return superpose;
    }

    /** Returns the text of a file in {@code examples/}. */
    public static String example(String name) {
        return TextFile.read(Prerequisites.root().resolve("examples").resolve(name))
                .text();
    }

    /** Returns the rows of a table in {@code shared/} that begin in this way. */
    public static List<List<String>> rows(String table, String prefix) {
        List<List<String>> rows = TextFile.read(Prerequisites.shared(table))
                .text()
                .lines()
                .filter(line -> line.startsWith(prefix))
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        assertTrue(!rows.isEmpty(), table + " has no rows for " + prefix);
        return rows;
    }

    /** Opens an instance that is read from {@code shared/data}. */
    public Problem named(String name) {
        Prerequisites.shared("data");
        return superpose.open(family + ":" + name).problem();
    }

    /** Opens text in which a tilde may stand for a line end. */
    public NamedProblem open(String text) {
        return open(text, Map.of());
    }

    public NamedProblem open(String text, Map<String, ?> options) {
        return open(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), options);
    }

    private NamedProblem open(byte[] bytes, Map<String, ?> options) {
        try {
            // Some file systems flush a file to the disk when it is overwritten, which would take most of the time.
            Files.delete(file);
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return superpose.open(family + ":" + file, options);
    }

    /** Reads a point as the command line does: bits, or an order that counts from 1. */
    public static Point point(Problem problem, String x) {
        int[] values = Pattern.compile(" ")
                .splitAsStream(x)
                .mapToInt(Integer::parseInt)
                .toArray();
        if (problem.space().kind() == SpaceKind.PERMUTATION) {
            return Point.ofOrder(Arrays.stream(values).map(value -> value - 1).toArray());
        }
        boolean[] bits = new boolean[values.length];
        IntStream.range(0, bits.length).forEach(i -> bits[i] = values[i] == 1);
        return Point.ofBits(bits);
    }

    public Judgement judge(Problem problem, String x) {
        return superpose.evaluate(problem, point(problem, x));
    }

    /** Returns the result of a search that does nothing but build the problem's start. */
    public Result construct(Problem problem) {
        return superpose
                .solve(problem)
                .algorithm("start")
                .constraints(FeasibleFirst.ID)
                .evaluations(1_000_000)
                .seed(1)
                .run();
    }

    public void assertRefused(String text, int line, String cause) {
        String message = String.valueOf(
                assertThrows(InputException.class, () -> open(text)).getMessage());
        assertTrue(message.contains(file.getFileName() + ", line " + line + ": ") && message.contains(cause), message);
    }

    /** Asserts that two problems give the same values at some random points. */
    public void assertAlike(Problem expected, Problem actual) {
        assertEquals(values(expected), values(actual));
    }

    /** Asserts that a file gives the same problem and names however an editor saved it. */
    public void assertAnySavingIsRead(String text) {
        Problem clean = open(text).problem();
        String untidy = "Plan f\u00fcr Woche 12, Werk 2\r\n\r\n" + text.replace("\n", "\r\n\r\n");
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            String mark = encoding.startsWith("UTF") ? "\ufeff" : "";
            Problem saved = open((mark + untidy).getBytes(Charset.forName(encoding)), Map.of())
                    .problem();
            assertAlike(clean, saved);
            Point point = clean.space().newPoint();
            assertEquals(clean.explain(point).table(), saved.explain(point).table(), encoding);
        }
    }

    /** Asserts that every named instance is read and has its published value. */
    public void assertPublishedValues() {
        List<List<String>> published = rows("published/best-known.tsv", family + ":");
        assertEquals(
                published.stream().map(row -> row.get(0)).sorted().toList(),
                superpose.expand(family + ":all").stream().sorted().toList());
        for (List<String> row : published) {
            Problem problem = named(row.get(0).substring(family.length() + 1));
            assertEquals(OptionalDouble.of(Double.parseDouble(row.get(1))), problem.bestKnown(), row.get(0));
        }
    }

    /** Asserts that the family's data set has every address and digest right. */
    public void assertPublishedAddresses() {
        List<List<String>> sources = rows("data/discrete-sources.tsv", family + "/").stream()
                .map(row -> List.of(row.get(0), row.get(2), row.get(3)))
                .toList();
        DataSet set =
                superpose.catalog().get(ProblemFamily.class, family).dataSets().get(0);
        for (DataSet.Download download : set.downloads()) {
            assertTrue(
                    sources.contains(List.of(download.path(), download.url().toString(), download.sha256())),
                    download.path());
        }
    }

    /** Asserts that the oracle's solutions are feasible and have its objectives. */
    public void assertOracle() {
        for (List<String> row : rows("oracles/discrete.tsv", family + ":")) {
            Judgement judgement = judge(superpose.open(row.get(0)).problem(), row.get(1));
            double expected = Double.parseDouble(row.get(2));
            assertEquals(expected, judgement.objective(), 1e-12 * expected, row.get(0));
            assertTrue(judgement.feasible(), row.get(0));
        }
    }

    /** Asserts that whatever becomes of a sample, it gives a problem that works or a refusal that names the file. */
    public void assertSurvivesDamage(String sample) {
        open(sample);
        Damage damage = new Damage(sample.length());
        for (int round = 0; round < FUZZ_ROUNDS; round++) {
            byte[] bytes = damage.applyTo(sample.replace('~', '\n'));
            try {
                Problem problem = open(bytes, Map.of()).problem();
                assertTrue(values(problem).stream().allMatch(Double::isFinite));
                problem.explain(problem.space().newPoint());
            } catch (InputException e) {
                assertTrue(e.getMessage().contains(file.getFileName().toString()), e.getMessage());
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("failed on:\n" + new String(bytes, StandardCharsets.ISO_8859_1), e);
            }
        }
    }

    private List<Double> values(Problem problem) {
        Random random = new Random(1);
        Point point = problem.space().newPoint();
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < POINTS_COMPARED; i++) {
            problem.space().randomize(point, random);
            Judgement judgement = superpose.evaluate(problem, point);
            values.add(judgement.objective());
            Arrays.stream(judgement.constraints()).forEach(values::add);
        }
        return values;
    }
}
