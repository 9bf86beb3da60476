package org.superpose.problems.formula;

/** An operand of an instruction. */
sealed interface Value {
    record Constant(double number) implements Value {}

    /** The variable with this index. */
    record Input(int index) implements Value {}

    /** What the instruction with this index gives. */
    record Computed(int index) implements Value {}
}
