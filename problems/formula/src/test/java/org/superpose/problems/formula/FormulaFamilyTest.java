package org.superpose.problems.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.Result;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.testkit.Contracts;
import org.superpose.testkit.internal.Prerequisites;

class FormulaFamilyTest {
    private static final String CAN =
            Prerequisites.root().resolve("examples/can.yaml").toString();
    private static final Superpose SUPERPOSE = Superpose.create();

    @TempDir
    Path folder;

    @AfterAll
    static void close() {
        SUPERPOSE.close();
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContracts() {
        return Contracts.problem("formula:" + CAN);
    }

    @Test
    void findsTheCanThatCalculusGives() {
        // The least area has h = 2r, and three ribs on the thinnest wall weigh least.
        double radius = Math.cbrt(330 / (2 * Math.PI));
        double mass = 6 * Math.PI * radius * radius * 0.0625 * 2.7 + 3 * 3;

        Result result =
                SUPERPOSE.solve(CAN).algorithm("de").evaluations(40_000).seed(1).run();

        assertThat(result.feasible()).isTrue();
        assertThat(result.objective()).isCloseTo(mass, within(1e-2));
        assertThat(result.point().reals()).endsWith(3, 0.0625, 2.7);
    }

    @Test
    void theOptionReplacesTheFilesTolerance() throws IOException {
        String id = "formula:" + write(Formulas.minimizing("x") + "subject_to: [x == y]\ntolerance: 0.5");
        Point point = Point.ofReals(1, 1.25);

        assertThat(SUPERPOSE.evaluate(SUPERPOSE.open(id).problem(), point).feasible())
                .isTrue();
        Problem strict = SUPERPOSE.open(id, Map.of("tolerance", 0.1)).problem();
        assertThat(SUPERPOSE.evaluate(strict, point).feasible()).isFalse();
    }

    @Test
    void aFileWithACommandStartsNothingWithoutItsPrefix() throws IOException {
        Path file = write("variables: {x: {min: 0, max: 1}}\ncommand: [touch, started]");

        assertThatThrownBy(() -> SUPERPOSE.solve(file.toString()).evaluations(1).run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("exec:" + file);
        assertThat(folder.resolve("started")).doesNotExist();
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("p.yaml"), text);
    }
}
