package org.superpose.problems.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.superpose.problems.formula.Formulas.compute;
import static org.superpose.problems.formula.Formulas.minimizing;
import static org.superpose.problems.formula.Formulas.read;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2                          | -4
            x^y^2                         | 512
            x**y**2                       | 512
            1/x                           | 0.5
            x^-y                          | 0.125
            x^-2 + y^0 + y^5              | 244.25
            (-x)^y                        | -8
            12/x/y                        | 2
            10 - x - y                    | 5
            1 + x*y^2                     | 19
            x - -y + +x                   | 7
            1e2*x + .5 + 2.               | 202.5
            x × y − 1                     | 5
            min(y, x, 7) + max(x, y)      | 5
            if(x < y, 10, 20)             | 10
            if(x >= y or x != 2, 10, 20)  | 20
            not x > y and y == 3          | 1
            (x <= 2) * y                  | 3
            if(x > y, sqrt(-x), 7)        | 7
            x > y and log(-x) > 0         | 0
            if(sqrt(-x) > 1, 1, 2)        | NaN
            max(sqrt(-x), 1)              | NaN
            y/(x - 2)                     | Infinity
            mod(-7, y) + 10*mod(7, -y)    | -18
            round(x + 0.5) - round(-y/2)  | 5
            floor(-y/x) * ceil(y/x)       | -4
            abs(x - y) + sign(-y)         | 0
            sqrt(8*x) + cbrt(9*y)         | 7
            log2(x^29) + log10(500*x)     | 32
            pow(x, y)                     | 8
            """)
    void computesAsMathematicsDoesBothCompiledAndFolded(String formula, double expected) {
        assertThat(Double.valueOf(compute(formula, 2, 3))).isEqualTo(Double.valueOf(expected));
        String constant = formula.replaceAll("\\bx\\b", "2").replaceAll("\\by\\b", "3");
        assertThat(Double.valueOf(compute(constant, 0, 0))).isEqualTo(Double.valueOf(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(pi/x/y)                 | 0.5
            cos(radians(20*y))          | 0.5
            tan(π/x^2)                  | 1
            degrees(asin(1/x))          | 30
            degrees(acos(1/x))          | 60
            degrees(atan(y - x))        | 45
            degrees(atan2(x, -x))       | 135
            log(e^y) + ln(exp(x))       | 5
            sinh(ln(x)) + cosh(ln(x))   | 2
            hypot(y, 4, 12)             | 13
            tanh(ln(x))                 | 0.6
            """)
    void knowsTheUsualFunctions(String formula, double expected) {
        assertThat(compute(formula, 2, 3)).isCloseTo(expected, within(1e-13));
    }

    @Test
    void givesTheBitsOfStrictMath() {
        Problem problem = read(minimizing("sin(x) * exp(y) + tanh(x) / cbrt(y) - y^x"));
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            double x = random.nextDouble(-9, 9);
            double y = random.nextDouble(9);
            assertThat(Formulas.evaluate(problem, x, y)[0])
                    .isEqualTo(StrictMath.sin(x) * StrictMath.exp(y)
                            + StrictMath.tanh(x) / StrictMath.cbrt(y)
                            - StrictMath.pow(y, x));
        }
    }

    @Test
    void computesASumOfThousandsOfTerms() {
        String sum =
                IntStream.rangeClosed(1, 5000).mapToObj(i -> i + "*(x + y)").collect(Collectors.joining(" + "));
        assertThat(compute(sum, 2, 3)).isEqualTo(5.0 * 5000 * 5001 / 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x + * y          | 15 | expected a number, a name or '(', but found '*'
            x +              | 14 | found the end of the formula
            2 * (x + y       | 15 | this '(' is never closed
            x + y)           | 16 | No bracket is open
            2x               | 12 | an operator is missing before 'x'
            2,5 * x          | 12 | decimals with a point
            x = y            | 13 | Compare with
            0 < x < 1        | 17 | with 'and'
            x + yy           | 15 | unknown name 'yy'. Did you mean 'y'?
            sqr(x)           | 11 | unknown function 'sqr'. Did you mean 'sqrt'?
            x(y + 1)         | 11 | To multiply, write x*(...)
            sin * x          | 11 | 'sin' is a function
            sin(x, y)        | 11 | sin takes 1 argument, not 2
            max(x)           | 11 | max takes 2 or more arguments, not 1
            if()             | 11 | if takes 3 arguments, not 0
            1e999 * x        | 11 | too large
            System.exit(1)   | 17 | unexpected '.'
            """)
    void refusesWithLineAndColumn(String formula, int column, String cause) {
        assertThatThrownBy(() -> read(minimizing(formula)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("p.yaml, line 2, column " + column + ":")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "x^", "not ", "abs("})
    void refusesEndlessNesting(String opener) {
        assertThatThrownBy(() -> read(minimizing(opener.repeat(100_000) + "x")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nested more than 200 levels");
    }

    @Test
    void takesNestingUpToTheLimit() {
        assertThat(compute("(1 + ".repeat(200) + "x" + ")".repeat(200), 2, 0)).isEqualTo(202);
    }
}
