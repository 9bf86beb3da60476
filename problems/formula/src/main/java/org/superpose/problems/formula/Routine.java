package org.superpose.problems.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Compiled instructions. They are cut into kernels, because the JIT gives up on a large method. Registers carry the
 * outputs, and the results that a later kernel needs. Immutable.
 */
final class Routine {
    private final Kernel[] kernels;
    private final int registerCount;

    /** The last instructions of the program give the outputs, which go to the first registers. */
    Routine(List<Instruction> program, int outputs) {
        Map<Integer, Integer> registers = new HashMap<>();
        for (int i = 0; i < outputs; i++) {
            registers.put(program.size() - outputs + i, i);
        }
        for (int i = 0; i < program.size(); i++) {
            int kernelStart = i - i % KernelWriter.MOST_INSTRUCTIONS;
            program.get(i)
                    .sources()
                    .filter(source -> source < kernelStart)
                    .forEach(source -> registers.putIfAbsent(source, registers.size()));
        }
        registerCount = registers.size();
        kernels = IntStream.iterate(0, start -> start < program.size(), start -> start + KernelWriter.MOST_INSTRUCTIONS)
                .mapToObj(start -> KernelWriter.compile(program, start, registers))
                .toArray(Kernel[]::new);
    }

    double[] newRegisters() {
        return new double[registerCount];
    }

    void run(double[] inputs, double[] registers) {
        for (Kernel kernel : kernels) {
            kernel.run(inputs, registers);
        }
    }
}
