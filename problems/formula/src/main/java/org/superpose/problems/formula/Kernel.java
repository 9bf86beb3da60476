package org.superpose.problems.formula;

/** A run of instructions as JVM code. {@link KernelWriter} writes its implementations. */
interface Kernel {
    void run(double[] inputs, double[] registers);
}
