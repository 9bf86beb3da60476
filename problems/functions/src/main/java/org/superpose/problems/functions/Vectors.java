package org.superpose.problems.functions;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Small helpers for plain arrays. */
public final class Vectors {
    private Vectors() {}

    /** Returns a vector with the given element at each index, from 0. */
    public static double[] of(int n, IntToDoubleFunction element) {
        double[] vector = new double[n];
        Arrays.setAll(vector, element);
        return vector;
    }

    public static double[] filled(int n, double value) {
        return of(n, i -> value);
    }

    public static double sum(double[] vector) {
        double sum = 0;
        for (double value : vector) {
            sum += value;
        }
        return sum;
    }
}
