package org.superpose.problems.formula;

import java.util.List;
import java.util.stream.Stream;
import org.superpose.api.text.YamlNode;

/**
 * A parsed formula in postfix order, so that no later stage recurses, however long it is.
 *
 * @param source where it is written
 */
record Formula(YamlNode source, List<Step> steps) {
    sealed interface Step {}

    record Literal(double number) implements Step {}

    /** A variable, a definition or a constant, at this offset of the source's text. */
    record Name(String name, int offset) implements Step {}

    /** Takes its operands from the steps before it. */
    record Apply(Operation operation) implements Step {}

    Stream<Name> names() {
        return steps.stream().filter(Name.class::isInstance).map(Name.class::cast);
    }
}
