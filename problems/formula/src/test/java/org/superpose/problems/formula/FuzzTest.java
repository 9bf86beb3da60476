package org.superpose.problems.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;

class FuzzTest {
    private static final String FILE = """
            variables:
              x: {min: 1, max: 2*pi}
              n: {min: 0, max: 8, type: integer}
              d: {values: [2.7, 4.5]}
            let:
              a: if(x > 2 and not n == 1, -x^2, max(n, d, 1e-3))
            minimize: a * sqrt(x) / (1 + n)**2
            subject_to:
              - 1 <= x*d <= 30
              - level: a == n
            """;
    private static final List<String> PIECES = List.of(
            "(", ")", ",", "^", "-", "*", "<=", "==", " and ", "if(", "min(", "x", "a", "1e308", "0", ".", ":", " ",
            "\n", "\t", "{", "[", "]", "'", "\"", "\\", "&k ", "*k", "#", "|", "é", "😀", "\u0007");

    /** A formula with its value, worked out beside it in plain Java. */
    private record Sample(String text, double value) {}

    @Test
    void aDamagedFileGivesAProblemOrARefusalThatNamesIt() {
        Random random = new Random(5);
        int accepted = 0;
        int refused = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder(FILE);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
            }
            try {
                Problem problem = Formulas.read(text.toString());
                Formulas.evaluate(problem, problem.space().newPoint().reals());
                accepted++;
            } catch (InputException e) {
                assertThat(e).as("%s", text).hasMessageStartingWith("p.yaml");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(accepted).isGreaterThan(20);
        assertThat(refused).isGreaterThan(1000);
    }

    @Test
    void aRandomFormulaGivesTheBitsOfTheSameJavaCode() {
        Random random = new Random(7);
        for (int i = 0; i < 150; i++) {
            Sample sample = sample(random, 1 + i % 9);
            assertThat(Double.valueOf(Formulas.compute(sample.text(), 1.7, -0.3)))
                    .as(sample.text())
                    .isEqualTo(Double.valueOf(sample.value()));
        }
    }

    private static Sample sample(Random random, int depth) {
        if (depth == 0) {
            int digit = 1 + random.nextInt(9);
            return List.of(new Sample("x", 1.7), new Sample("y", -0.3), new Sample("" + digit, digit))
                    .get(random.nextInt(3));
        }
        Sample a = sample(random, depth - 1);
        Sample b = sample(random, depth - 1);
        return switch (random.nextInt(6)) {
            case 0 -> join("(%s + %s)", a, b, a.value() + b.value());
            case 1 -> join("(%s - -%s)", a, b, a.value() - -b.value());
            case 2 -> join("(%s * %s)", a, b, a.value() * b.value());
            case 3 -> join("(%s / (1 + %s^2))", a, b, a.value() / (1 + b.value() * b.value()));
            case 4 -> join("min(%s, sin(%s))", a, b, Math.min(a.value(), StrictMath.sin(b.value())));
            default -> join("if(%s > 1, %s, y)", a, b, a.value() > 1 ? b.value() : -0.3);
        };
    }

    private static Sample join(String pattern, Sample a, Sample b, double value) {
        return new Sample(pattern.formatted(a.text(), b.text()), value);
    }
}
