package org.superpose.problems.formula;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns instructions into a hidden class, which the JIT compiles like Java code and the collector unloads with its
 * problem. Each instruction becomes {@code double t = operation(operands);}. No text of the user's reaches the class.
 */
final class KernelWriter {
    /** Each result takes two of the 256 local slots that a one-byte index reaches. */
    static final int MOST_INSTRUCTIONS = 125;

    private static final int LDC_W = 0x13;
    private static final int LDC2_W = 0x14;
    private static final int DLOAD = 0x18;
    private static final int LOAD_THIS = 0x2a;
    private static final int LOAD_INPUTS = 0x2b;
    private static final int LOAD_REGISTERS = 0x2c;
    private static final int DALOAD = 0x31;
    private static final int DSTORE = 0x39;
    private static final int DASTORE = 0x52;
    private static final int RETURN = 0xb1;
    private static final int INVOKESPECIAL = 0xb7;
    private static final int INVOKESTATIC = 0xb8;

    private static final int FIRST_FREE_SLOT = 3;

    /** Three doubles for the widest operation, or two and the array and index that give the third. */
    private static final int STACK_SLOTS = 6;

    private final ClassBytes file = new ClassBytes();
    private final Bytes code = new Bytes();
    private final int start;
    private final Map<Integer, Integer> registers;

    private KernelWriter(int start, Map<Integer, Integer> registers) {
        this.start = start;
        this.registers = registers;
    }

    /**
     * Compiles as many instructions from {@code start} on as a kernel holds.
     *
     * @param registers the register of each instruction whose result is needed outside its kernel
     */
    static Kernel compile(List<Instruction> program, int start, Map<Integer, Integer> registers) {
        KernelWriter writer = new KernelWriter(start, registers);
        int end = Math.min(program.size(), start + MOST_INSTRUCTIONS);
        for (int i = start; i < end; i++) {
            writer.write(i, program.get(i));
        }
        return writer.load(end);
    }

    private void write(int index, Instruction instruction) {
        instruction.operands().forEach(this::push);
        Method method = instruction.operation().method();
        String descriptor = "(" + "D".repeat(method.getParameterCount()) + ")D";
        code.u1(INVOKESTATIC).u2(file.method(method.getDeclaringClass(), method.getName(), descriptor));
        code.u1(DSTORE).u1(slot(index));
        Integer register = registers.get(index);
        if (register != null) {
            pushElement(LOAD_REGISTERS, register).u1(DLOAD).u1(slot(index)).u1(DASTORE);
        }
    }

    private void push(Value value) {
        if (value instanceof Value.Constant constant) {
            code.u1(LDC2_W).u2(file.real(constant.number()));
        } else if (value instanceof Value.Input input) {
            pushElement(LOAD_INPUTS, input.index()).u1(DALOAD);
        } else if (value instanceof Value.Computed computed) {
            if (computed.index() >= start) {
                code.u1(DLOAD).u1(slot(computed.index()));
            } else {
                pushElement(LOAD_REGISTERS, Objects.requireNonNull(registers.get(computed.index())))
                        .u1(DALOAD);
            }
        }
    }

    private Bytes pushElement(int loadArray, int index) {
        return code.u1(loadArray).u1(LDC_W).u2(file.integer(index));
    }

    private int slot(int index) {
        return FIRST_FREE_SLOT + 2 * (index - start);
    }

    private Kernel load(int end) {
        Bytes constructor = new Bytes().u1(LOAD_THIS).u1(INVOKESPECIAL).u2(file.method(Object.class, "<init>", "()V"));
        file.addMethod("<init>", "()V", 1, 1, constructor.u1(RETURN));
        file.addMethod("run", "([D[D)V", STACK_SLOTS, slot(end), code.u1(RETURN));
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(file.implementing(Kernel.class), true)
                    .lookupClass()
                    .asSubclass(Kernel.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load a compiled formula", e);
        }
    }
}
