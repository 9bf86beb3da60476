package org.superpose.api.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class VariableTest {
    static Stream<Arguments> discreteVariables() {
        return Stream.of(
                Arguments.of(Variable.integer("n", -1, 2), List.of(-1.0, 0.0, 1.0, 2.0)),
                Arguments.of(Variable.stepped("s", 0.1, 0.45, 0.1), List.of(0.1, 0.2, 0.3, 0.4)),
                Arguments.of(Variable.listed("l", 7.8, 2.7, 100, 4.5), List.of(2.7, 4.5, 7.8, 100.0)));
    }

    @ParameterizedTest
    @MethodSource("discreteVariables")
    void eachValueHasAnEqualShareOfTheBox(Variable variable, List<Double> values) {
        RealSpace space = RealSpace.of(variable);
        Map<Double, Long> shares = IntStream.range(0, 400)
                .mapToObj(i -> variable.valueAt(space.lower(0) + (i + 0.5) / 400 * (space.upper(0) - space.lower(0))))
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
        assertThat(shares.keySet()).containsExactlyInAnyOrderElementsOf(values);
        assertThat(shares.values()).containsOnly(100L);
        assertThat(List.of(variable.min(), variable.max())).containsExactly(values.get(0), values.get(3));
    }

    @Test
    void theMiddleOfALogScaleIsTheGeometricMean() {
        Variable rate = Variable.logScaled("rate", 1e-4, 1);
        RealSpace space = RealSpace.of(rate);
        assertThat(rate.valueAt((space.lower(0) + space.upper(0)) / 2)).isCloseTo(1e-2, within(1e-15));
    }

    @Test
    void refusesReversedBounds() {
        assertThatThrownBy(() -> Variable.continuous("r", 2, 1)).hasMessageContainingAll("'r'", "reversed");
    }
}
