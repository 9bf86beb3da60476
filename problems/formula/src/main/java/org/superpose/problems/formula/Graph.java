package org.superpose.problems.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The instructions of a file's formulas. What is constant is computed here, and what is repeated is kept once. */
final class Graph {
    /** Each multiplication rounds, so greater powers are left to {@code pow}. */
    private static final int GREATEST_MULTIPLIED_POWER = 16;

    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Instruction, Value> results = new HashMap<>();

    int size() {
        return instructions.size();
    }

    Value apply(Operation operation, List<Value> operands) {
        if (operands.stream().allMatch(Value.Constant.class::isInstance)) {
            return new Value.Constant(operation.apply(operands.stream()
                    .map(operand -> ((Value.Constant) operand).number())
                    .toList()));
        }
        if (operation.equals(Operation.POWER)
                && operands.get(1) instanceof Value.Constant exponent
                && isSmallWhole(exponent.number())) {
            return multipliedOut(operands.get(0), (int) exponent.number());
        }
        return results.computeIfAbsent(new Instruction(operation, operands), instruction -> {
            instructions.add(instruction);
            return new Value.Computed(instructions.size() - 1);
        });
    }

    private static boolean isSmallWhole(double exponent) {
        return exponent != 0 && exponent == Math.rint(exponent) && Math.abs(exponent) <= GREATEST_MULTIPLIED_POWER;
    }

    /** {@link StrictMath#pow} takes as long as a hundred multiplications. */
    private Value multipliedOut(Value base, int exponent) {
        if (exponent < 0) {
            return apply(Operation.DIVIDE, List.of(new Value.Constant(1), multipliedOut(base, -exponent)));
        }
        if (exponent == 1) {
            return base;
        }
        Value root = multipliedOut(base, exponent / 2);
        Value square = apply(Operation.MULTIPLY, List.of(root, root));
        return exponent % 2 == 0 ? square : apply(Operation.MULTIPLY, List.of(square, base));
    }

    /** Returns code that leaves these values in the first registers. */
    Routine compile(List<Value> outputs) {
        List<Instruction> program = new ArrayList<>(instructions);
        outputs.forEach(output -> program.add(new Instruction(Operation.SAME, List.of(output))));
        return new Routine(program, outputs.size());
    }
}
