package org.superpose.problems.formula;

import java.util.List;
import java.util.stream.IntStream;

/** An operation on values that come before it. */
record Instruction(Operation operation, List<Value> operands) {
    /** Returns the indices of the instructions whose results it takes. */
    IntStream sources() {
        return operands.stream()
                .filter(Value.Computed.class::isInstance)
                .mapToInt(operand -> ((Value.Computed) operand).index());
    }
}
