package org.superpose.problems.functions;

import static org.superpose.api.Trigonometry.cos;
import static org.superpose.api.Trigonometry.sin;

/** Fletcher and Powell's function, also Schwefel's problem 2.13: |A sin x + B cos x - (A sin o + B cos o)| squared. */
public final class FletcherPowell implements Formula {
    private final Matrix a;
    private final Matrix b;
    private final double[] sines;
    private final double[] cosines;
    private final double[] sums;
    private final double[] cosineSums;
    private final double[] sumsAtOptimum;

    public FletcherPowell(Matrix a, Matrix b, double[] optimum) {
        this.a = a;
        this.b = b;
        sines = new double[optimum.length];
        cosines = new double[optimum.length];
        sums = new double[optimum.length];
        cosineSums = new double[optimum.length];
        sumsAtOptimum = sumsAt(optimum).clone();
    }

    @Override
    public double at(double[] x) {
        return BasicFunction.squaredDistance(sumsAt(x), sumsAtOptimum);
    }

    private double[] sumsAt(double[] x) {
        for (int i = 0; i < x.length; i++) {
            sines[i] = sin(x[i]);
            cosines[i] = cos(x[i]);
        }
        a.multiply(sines, sums);
        b.multiply(cosines, cosineSums);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += cosineSums[i];
        }
        return sums;
    }
}
